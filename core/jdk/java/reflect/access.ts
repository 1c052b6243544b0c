import { ClassLoader, type Class, type Member } from '../../../lang/index.ts';
import { javaFrames } from '../../java-frames.ts';
import { IllegalAccessException } from '../lang/exceptions.ts';

/** The class whose code is using reflection. */
function callingClass(): Class | null {
  const [frame] = javaFrames.of(new Error());
  return frame ? ClassLoader.current.find(frame.className) : null;
}

const outermost = (type: Class): string => type.getName().split('$')[0];

export function mayReach(member: Member): boolean {
  if (member.accessible || member.isPublic() || !member.isWrittenInJava) return true;
  const [caller, owner] = [callingClass(), member.getDeclaringClass()];
  if (!caller || outermost(caller) === outermost(owner)) return true;
  if (member.getVisibility() === 'private') return false;
  const isHeir = member.getVisibility() === 'protected' && owner.isAssignableFrom(caller);
  return isHeir || caller.getPackageName() === owner.getPackageName();
}

export function checkAccess(member: Member): void {
  if (mayReach(member)) return;
  const what = `${member.getVisibility()} member of ${member.getDeclaringClass().getName()}`;
  throw new IllegalAccessException(`${callingClass()!.getName()} cannot reach a ${what} without setAccessible(true).`);
}
