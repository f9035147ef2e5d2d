/**
 * It must do for a package, a cookie and a table, so the folder "2 Help Desks" gives `help-desks`.
 * @type {(folder: string) => string | undefined}
 */
export const nameOf = (folder) =>
  folder
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z].{0,40}/)?.[0]
    .match(/[a-z0-9]+/g)
    ?.join('-');

/** @type {(text: string, name: string) => string} */
export const rename = (text, name) =>
  text.replace(/state-lab|state_lab|State Lab/g, (found) => {
    if (found === 'state-lab') return name;
    if (found === 'state_lab') return name.replaceAll('-', '_');
    return name.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase());
  });
