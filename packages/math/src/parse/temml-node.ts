/** A node of Temml's tree: an element if it has a `type`, text if it has `text`, else a fragment. */
export interface TemmlNode {
  type?: string;
  text?: string;
  attributes?: Record<string, unknown>;
  classes?: string[];
  style?: Record<string, unknown>;
  children?: TemmlNode[];
}

export const hasClass = (node: TemmlNode | undefined, name: string): boolean =>
  node?.classes?.includes(name) === true;
