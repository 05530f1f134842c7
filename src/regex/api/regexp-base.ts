function createBase(): new () => RegExp {
  function RegExpBase(): void {}
  RegExpBase.prototype = RegExp.prototype;
  return RegExpBase as unknown as new () => RegExp;
}

/**
 * Gives a subclass the prototype and the type of `RegExp`, but no native matcher. So `instanceof RegExp` holds,
 * and the subclass is a `RegExp` to TypeScript whichever `lib` declares that.
 */
export const RegExpBase: new () => RegExp = /* @__PURE__ */ createBase();
