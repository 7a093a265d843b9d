// Eleventy ships no types. These are the parts that the manual uses.

declare module "@11ty/eleventy" {
  export interface Page {
    url: string;
  }

  export interface Configuration {
    addGlobalData(name: string, value: unknown): void;
    addPlugin(plugin: unknown, options?: object): void;
    addTemplate(path: string, content: unknown, data?: object): void;
    addTransform(name: string, change: (this: { page: Page }, html: string) => string): void;
    setTemplateFormats(formats: string[]): void;
    setUseGitIgnore(isUsed: boolean): void;
  }

  export const IdAttributePlugin: unknown;

  export default class Eleventy {
    constructor(
      input: string,
      output: string,
      options: { quietMode: boolean; configPath: false; config(settings: Configuration): void },
    );
    write(): Promise<unknown>;
  }
}
