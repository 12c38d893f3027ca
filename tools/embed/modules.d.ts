// These are the types of the modules that `embed.js` writes.

declare module '*.css.js' {
  const styleSheet: string;
  export default styleSheet;
}

declare module '*.ts.js' {
  const script: string;
  export default script;
}
