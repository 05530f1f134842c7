/** The base class that makes a `Regex` pass for a `RegExp`. */
/** Members that an older `lib` lacks, and that a subclass could then not declare as overrides. */
interface LaterMembers {
  readonly flags: string;
  readonly dotAll: boolean;
  readonly hasIndices: boolean;
  readonly sticky: boolean;
  readonly unicode: boolean;
  readonly unicodeSets: boolean;
}

function createBase(): new () => RegExp & LaterMembers {
  function RegExpBase(): void {}
  RegExpBase.prototype = RegExp.prototype;
  return RegExpBase as unknown as new () => RegExp & LaterMembers;
}

/**
 * Gives a subclass the prototype and the type of `RegExp`, but no native matcher. So `instanceof RegExp` holds,
 * and the subclass is a `RegExp` to TypeScript whichever `lib` declares that.
 */
export const RegExpBase: new () => RegExp & LaterMembers = /* @__PURE__ */ createBase();
