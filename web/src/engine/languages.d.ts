/** What the whole core says of its languages, asked when the site is built. */
declare module "virtual:languages" {
  const languages: import("@core/core.js").LanguageInfo[];
  export default languages;
}
