/** The constructions whose states are expressions: each is what is left to match. */
import { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { type CharSet, MAX_CODE_POINT, MAX_UNIT } from '../../core/char-set.ts';
import { setsOf } from '../operations/align.ts';
import { type Form, NormalForms } from './normal-forms.ts';
import { printTree } from './notation.ts';
import type { BuilderContext } from './context.ts';
import { childrenOf, needsDerivatives, setsIn, type Tree } from './tree.ts';

const VISIT_STEPS = 30;
/** A state whose expression has more nodes than this is named by its number. */
const LARGEST_NAME = 200;

/** Brzozowski's derivative: the expression for the rest of each word that starts with `char`. */
export function derivative(forms: NormalForms, root: Form, char: number): Form {
  const known = new Map<Form, Form>();

  /** Alternatives often share a tail, which is then walked once. */
  function ofAlternatives(form: Form): Form {
    const parts: Form[] = [];
    const pending = new Set([form]);
    for (const next of pending) {
      forms.budget.spend(VISIT_STEPS);
      if (next.kind === 'union') {
        for (const item of next.items) pending.add(item);
      } else if (next.kind === 'pair') {
        const rest = derive(next.head);
        if (rest !== forms.nothing) parts.push(forms.concat(rest, next.tail));
        if (next.head.isNullable) pending.add(next.tail);
      } else {
        parts.push(derive(next));
      }
    }
    return forms.join('union', parts);
  }

  function ofOperator(form: Form): Form {
    switch (form.kind) {
      case 'star':
        return forms.concat(derive(form.body), form);
      case 'intersection':
        return forms.join('intersection', form.items.map(derive));
      case 'complement':
        return form.alphabet?.has(char) === false
          ? forms.nothing
          : forms.complement(derive(form.body), form.alphabet);
      default:
        return ofAlternatives(form);
    }
  }

  function derive(form: Form): Form {
    if (form.kind === 'empty') return forms.nothing;
    if (form.kind === 'letter') return form.set.has(char) ? forms.empty : forms.nothing;
    if (!known.has(form)) known.set(form, ofOperator(form));
    return known.get(form)!;
  }

  return derive(root);
}

type Emit = (set: CharSet, rest: Form) => void;

/** Antimirov's linear form of `form` followed by `after`: each letter that can come first, with what is then left. */
function linearForm(forms: NormalForms, form: Form, after: Form, emit: Emit): void {
  forms.budget.spend(VISIT_STEPS);
  if (form.kind === 'letter') emit(form.set, after);
  if (form.kind === 'union') for (const item of form.items) linearForm(forms, item, after, emit);
  if (form.kind === 'star') linearForm(forms, form.body, forms.concat(form, after), emit);
  if (form.kind !== 'pair') return;
  // The two lists go in step, so that each factor finds its continuation ready made.
  let whole = forms.concat(form, after);
  let rest: Form = form;
  for (; rest.kind === 'pair' && whole.kind === 'pair'; rest = rest.tail, whole = whole.tail) {
    linearForm(forms, rest.head, whole.tail, emit);
    if (!rest.head.isNullable) return;
  }
  linearForm(forms, rest, after, emit);
}

/** A state for each form that `expand` leads to, but ∅. */
function buildFromForms(
  tree: Tree,
  { builder, budget, notation }: BuilderContext,
  expand: (forms: NormalForms, form: Form, emit: Emit) => void,
): (state: number) => string {
  const forms = new NormalForms(budget);
  const states = new Map<Form, number>();
  const stateOf = (form: Form): number => {
    if (!states.has(form)) states.set(form, builder.addState(form.isNullable));
    return states.get(form)!;
  };
  stateOf(forms.fromTree(tree));
  for (const [form, state] of states) {
    expand(forms, form, (set, rest) => {
      budget.hold(2);
      if (rest !== forms.nothing) builder.addEdge(state, set, stateOf(rest));
    });
  }
  const formOf = [...states.keys()];
  return (state) =>
    formOf[state].size > LARGEST_NAME ? `#${state}` : printTree(forms.toTree(formOf[state]), notation);
}

export function antimirov(root: Tree, context: BuilderContext): (state: number) => string {
  const trees = new Set([root]);
  for (const tree of trees) {
    if (tree.kind === 'intersection' || tree.kind === 'complement') throw needsDerivatives(tree.kind);
    for (const child of childrenOf(tree)) trees.add(child);
  }
  return buildFromForms(root, context, (forms, form, emit) => linearForm(forms, form, forms.empty, emit));
}

/** The characters of one class have the same derivative, so one of them is taken for all. */
export function brzozowski(tree: Tree, context: BuilderContext): (state: number) => string {
  const classes = setsOf(
    new AlphabetClasses(setsIn(tree), context.notation.readsUnits ? MAX_UNIT : MAX_CODE_POINT),
  );
  return buildFromForms(tree, context, (forms, form, emit) => {
    for (const set of classes) emit(set, derivative(forms, form, set.min));
  });
}
