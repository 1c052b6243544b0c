// A variable is read only where it certainly has a value, and one that is final or captured is given only one.
import type { Field } from '../../lang/index.ts';
import type { Place } from '../code.ts';
import { changedAfterCapture } from './assignments.ts';
import { constantOf } from './folding.ts';
import { Mistake } from './mistakes.ts';
import { canEnd } from './reachability.ts';
import type { Action, Choice, Code, Exit, Local, Value, ValueOf } from './tree.ts';
import { operandsOf, valuesOf } from './walk.ts';

type Variable = Local | Field;

/** A bit for each variable: those that certainly have a value here, and those that may have. */
interface State {
  sure: bigint;
  maybe: bigint;
}

/** Where nothing can get, everything holds. */
const NOWHERE: State = { sure: -1n, maybe: 0n };

const joined = (...states: State[]): State =>
  states.reduce((a, b) => ({ sure: a.sure & b.sure, maybe: a.maybe | b.maybe }), NOWHERE);

export class Assignments {
  readonly #bits = new Map<Variable, bigint>();
  readonly #jumps = new Map<Exit | 'return', { break: State; continue: State }>();
  #state: State = { sure: 0n, maybe: 0n };

  /** `finals` are the final fields that this code has to give a value. */
  constructor(
    private readonly report: (mistake: Mistake) => void,
    private readonly finals: readonly Field[] = [],
    /** The initialisers, which run after `super(…)`. */
    private readonly initializers: Action[] = [],
  ) {
    for (const field of finals) this.#bits.set(field, 1n << BigInt(this.#bits.size));
  }

  /** Gives the final fields that may be left without a value. */
  check({ body }: Code): Field[] {
    body.forEach((each) => this.#action(each));
    const { sure } = joined(this.#state, this.#arrivals('return').break);
    return this.finals.filter((field) => !(sure & this.#bits.get(field)!));
  }

  #arrivals(exit: Exit | 'return'): { break: State; continue: State } {
    if (!this.#jumps.has(exit)) this.#jumps.set(exit, { break: NOWHERE, continue: NOWHERE });
    return this.#jumps.get(exit)!;
  }

  #jump(exit: Exit | 'return', how: 'break' | 'continue'): void {
    const arrivals = this.#arrivals(exit);
    arrivals[how] = joined(arrivals[how], this.#state);
    this.#state = NOWHERE;
  }

  /** Runs a statement from a state, and gives the state after it. */
  #from(state: State, action: Action | undefined): State {
    this.#state = state;
    if (action) this.#action(action);
    return this.#state;
  }

  #action(action: Action): void {
    switch (action.kind) {
      case 'block':
        return action.body.forEach((each) => this.#action(each));
      case 'declare':
        return this.#declare(action.local, action.value);
      case 'construct':
        action.args.forEach((each) => this.#value(each));
        if (action.isOwn) return this.finals.forEach((field) => this.#give(field));
        return this.initializers.forEach((each) => this.#action(each));
      case 'if': {
        const [yes, no] = this.#condition(action.test);
        this.#state = joined(this.#from(yes, action.whenTrue), this.#from(no, action.whenFalse));
        return;
      }
      case 'loop':
      case 'for-each':
        return this.#loop(action);
      case 'labelled':
        this.#state = joined(this.#from(this.#state, action.body), this.#arrivals(action.exit).break);
        return;
      case 'switch':
        return this.#choice(action.choice);
      case 'try':
        return this.#try(action);
      case 'using':
        return this.#action(action.body);
      case 'assert':
        return;
    }
    valuesOf(action).forEach((each) => this.#value(each));
    if (action.kind === 'return') this.#jump('return', 'break');
    else if ('exit' in action) this.#jump(action.exit, action.kind === 'continue' ? 'continue' : 'break');
    else if (action.kind === 'throw') this.#state = NOWHERE;
  }

  #declare(local: Local, value: Value | undefined): void {
    if (value) return this.#value(value);
    const bit = this.#bits.get(local) ?? 1n << BigInt(this.#bits.size);
    this.#bits.set(local, bit);
    this.#state = { sure: this.#state.sure & ~bit, maybe: this.#state.maybe & ~bit };
  }

  #loop(loop: Action & { kind: 'loop' | 'for-each' }): void {
    const arrivals = this.#arrivals(loop.exit);
    const test = (): [State, State] => {
      if (loop.kind === 'loop') return loop.test ? this.#condition(loop.test) : [this.#state, NOWHERE];
      this.#value(loop.values);
      return [this.#state, this.#state];
    };
    const first = loop.kind === 'loop' && loop.testsLast ? undefined : test();
    this.#state = joined(this.#from(first?.[0] ?? this.#state, loop.body), arrivals.continue);
    if (loop.kind === 'loop') loop.updates.forEach((each) => this.#value(each));
    const { maybe } = this.#state;
    this.#state = joined((first ?? test())[1], arrivals.break, { sure: -1n, maybe });
  }

  #choice({ value, branches, exit, isExhaustive }: Choice): void {
    this.#value(value);
    const start = this.#state;
    let fallen = NOWHERE;
    for (const { test, body } of branches) {
      this.#state = start;
      this.#state = joined(test ? this.#condition(test)[0] : start, fallen);
      body.forEach((each) => this.#action(each));
      fallen = this.#state;
    }
    this.#state = joined(fallen, this.#arrivals(exit).break, isExhaustive ? NOWHERE : start);
  }

  #try({ body, handlers, finally: last }: Action & { kind: 'try' }): void {
    const start = this.#state;
    const tried = this.#from(start, body);
    const caught = { sure: start.sure, maybe: start.maybe | tried.maybe };
    const after = joined(tried, ...handlers.map((handler) => this.#from(caught, handler.body)));
    const cleaned = this.#from(start, last);
    // What `finally` assigns holds for whatever jumped through it too.
    const added = last && canEnd(last) ? cleaned.sure & ~start.sure : 0n;
    for (const arrivals of this.#jumps.values())
      arrivals.break = { ...arrivals.break, sure: arrivals.break.sure | added };
    this.#state = { sure: after.sure | cleaned.sure, maybe: after.maybe | cleaned.maybe };
  }

  /** The states when it is true and when it is false. */
  #condition(value: Value): [State, State] {
    const constant = constantOf(value);
    if (typeof constant === 'boolean') return constant ? [this.#state, NOWHERE] : [NOWHERE, this.#state];
    if (value.kind === 'unary' && value.operator === '!')
      return this.#condition(value.operand).reverse() as [State, State];
    const next = (state: State, operand: Value): [State, State] => ((this.#state = state), this.#condition(operand));
    if (value.kind === 'conditional') {
      const [yes, no] = this.#condition(value.test);
      const [a, b] = [next(yes, value.whenTrue), next(no, value.whenFalse)];
      return [joined(a[0], b[0]), joined(a[1], b[1])];
    }
    if (value.kind === 'binary' && (value.operator === '&&' || value.operator === '||')) {
      const [yes, no] = this.#condition(value.left);
      const right = next(value.operator === '&&' ? yes : no, value.right);
      return value.operator === '&&' ? [right[0], joined(no, right[1])] : [joined(yes, right[0]), right[1]];
    }
    this.#plain(value);
    return [this.#state, this.#state];
  }

  #value(value: Value): void {
    this.#state = joined(...this.#condition(value));
  }

  #plain(value: Value): void {
    if (value.kind === 'assign') return this.#assign(value);
    if (value.kind === 'switch') return this.#choice(value.choice);
    operandsOf(value).forEach((each) => this.#value(each));
    if (value.kind === 'local') this.#read(value.local, value.local.name, value.at);
    if (value.kind === 'field' && value.isSimple) this.#read(value.field, value.field.getName(), value.at);
    if (value.kind !== 'lambda') return;
    const [state, returns] = [this.#state, { ...this.#arrivals('return') }];
    // A field may have its value by the time that the lambda runs.
    this.finals.forEach((field) => this.#give(field));
    value.code.body.forEach((each) => this.#action(each));
    this.#state = state;
    this.#jumps.set('return', returns);
  }

  #read(variable: Variable, name: string, at: Place): void {
    const bit = this.#bits.get(variable);
    if (!bit || this.#state.sure & bit) return;
    this.report(
      new Mistake(
        at,
        `${name} may have no value yet when it is read here.`,
        'Initialize it where it is declared, or assign it in every branch that leads here.',
      ),
    );
    this.#give(variable);
  }

  #give(variable: Variable): void {
    const bit = this.#bits.get(variable) ?? 0n;
    this.#state = { sure: this.#state.sure | bit, maybe: this.#state.maybe | bit };
  }

  #assign({ target, value, current, at }: ValueOf<'assign'>): void {
    (current ? [target] : operandsOf(target)).forEach((each) => this.#value(each));
    this.#value(value);
    const variable = target.kind === 'local' ? target.local : target.kind === 'field' ? target.field : undefined;
    if (!variable) return;
    const bit = this.#bits.get(variable);
    const isAgain = bit ? (this.#state.maybe & bit) !== 0n : target.kind === 'local';
    if (isAgain && (target.kind !== 'local' || target.local.isFinal)) {
      const name = target.kind === 'local' ? target.local.name : (variable as Field).getName();
      this.report(
        new Mistake(
          at,
          `${name} is final, and it may have been assigned already.`,
          'Remove final, or assign it only once.',
        ),
      );
    } else if (isAgain && target.kind === 'local' && target.local.capturedAt) {
      this.report(changedAfterCapture(target.local.name, target.local.capturedAt));
    }
    this.#give(variable);
  }
}
