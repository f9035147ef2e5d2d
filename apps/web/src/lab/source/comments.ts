export const isComment = (line = ''): boolean => /^\s*(\/\/|\/\*|\*|\{\/\*)/.test(line);
