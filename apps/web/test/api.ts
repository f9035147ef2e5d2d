// The mocked API, as another person would use it.

export const read = async (path) => (await fetch(`${location.origin}/api${path}`)).json();

export const changeElsewhere = (path, fields) =>
  fetch(`${location.origin}/api${path}`, {
    method: 'PATCH',
    headers: { 'Content-Type': 'application/json', 'If-Match': '*' },
    body: JSON.stringify(fields),
  });
