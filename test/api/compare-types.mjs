/**
 * `compareTypes`: whether a type can stand in for a released one.
 *
 * The compiler's own assignability will not do. It lets an option vanish, and it finds two copies of one conditional
 * type unrelated. So our own types are compared member by member, and the compiler judges the rest. What depends on a
 * function's type parameters is left to the type tests.
 */
import ts from 'typescript'

const { TypeFlags, SymbolFlags, SignatureKind } = ts

/** Only the library makes these, so they may gain members even where a function takes them. */
const HANDED_OUT = ['FormHandle', 'ValueField', 'GuardCall']

const isNoInfer = (type) => type.flags & TypeFlags.Substitution
const isOptional = (symbol) => symbol.flags & SymbolFlags.Optional
const isForeign = (symbol) => symbol?.declarations?.some((node) => /node_modules/.test(node.getSourceFile().fileName))

function isGeneric(type) {
  return type.isIntersection() ? type.types.some(isGeneric) : type.flags & TypeFlags.InstantiableNonPrimitive
}

function isOurs(type) {
  if (type.isIntersection()) return type.types.some(isOurs)
  return type.flags & TypeFlags.Object && (!isForeign(type.symbol) || type.objectFlags & ts.ObjectFlags.Mapped)
}

/** Lists what would break. `isInput` says that programs write values of this type, rather than read them. */
export function compareTypes(program, released, current, isInput, path) {
  const checker = program.getTypeChecker()
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol)
  const visiting = new Set()

  function compare(before, now, isInput, path) {
    if (before === now) return []
    if (isNoInfer(before)) return compare(before.baseType, now, isInput, path)
    if (isNoInfer(now)) return compare(before, now.baseType, isInput, path)
    if (isInput && HANDED_OUT.includes(before.symbol?.name)) return []
    if (before.isTypeParameter() && now.isTypeParameter()) {
      const [was, is] = [before, now].map((type) => type.getConstraint() ?? checker.getUnknownType())
      return compare(was, is, true, path)
    }
    if (isGeneric(before) || isGeneric(now)) return []

    const [source, target] = isInput ? [before, now] : [now, before]
    const assign = (from, to) => (isInput ? compare(from, to, true, path) : compare(to, from, false, path))
    if (source.isUnion()) return source.types.flatMap((member) => assign(member, target))
    if (target.isUnion()) return nearest(target.types.map((member) => assign(source, member)))
    if (isSameContainer(before, now) || (isOurs(before) && isOurs(now)))
      return compareInside(before, now, isInput, path)
    if (checker.isTypeAssignableTo(source, target)) return []
    return [`${path}: ${checker.typeToString(before)} became ${checker.typeToString(now)}`]
  }

  /** Such as two arrays, or two promises. */
  function isSameContainer(before, now) {
    return before.target && before.target === now.target && (isForeign(before.symbol) || checker.isTupleType(before))
  }

  function compareInside(before, now, isInput, path) {
    // Types such as `Rule` and `WithForm` hold themselves, some with ever new arguments.
    const origin = (isForeign(before.symbol) ? undefined : before.symbol) ?? before
    if (visiting.has(origin)) return []
    visiting.add(origin)
    const parts = isSameContainer(before, now) ? [compareArguments] : [compareMembers, compareCalls]
    const problems = parts.flatMap((comparePart) => [...comparePart(before, now, isInput, path)])
    visiting.delete(origin)
    return problems
  }

  function* compareArguments(before, now, isInput, path) {
    const [was, is] = [before, now].map((type) => checker.getTypeArguments(type))
    for (const [index, type] of was.entries()) yield* compare(type, is[index], isInput, path)
  }

  function* compareMembers(before, now, isInput, path) {
    // A name that starts with `~` is the library's own.
    const membersOf = (type) => checker.getPropertiesOfType(type).filter(({ name }) => !name.startsWith('~'))
    const members = new Map(membersOf(now).map((member) => [member.name, member]))
    for (const was of membersOf(before)) {
      const is = members.get(was.name)
      members.delete(was.name)
      if (!is) yield `${path}.${was.name} is gone`
      else if (!isForeign(was)) yield* compare(typeOf(was), typeOf(is), isInput, `${path}.${was.name}`)
    }
    for (const added of members.values()) if (isInput && !isOptional(added)) yield `${path}.${added.name} is required`
  }

  function* compareCalls(before, now, isInput, path) {
    for (const kind of [SignatureKind.Call, SignatureKind.Construct]) {
      for (const was of checker.getSignaturesOfType(before, kind)) {
        const overloads = checker.getSignaturesOfType(now, kind)
        if (overloads.length === 0) yield `${path} cannot be called`
        else yield* nearest(overloads.map((is) => [...compareCall(was, is, isInput, path)]))
      }
    }
  }

  function* compareCall(was, is, isInput, path) {
    if (!isInput && is.minArgumentCount > was.minArgumentCount) yield `${path} needs more arguments`
    for (const [index, parameter] of was.parameters.entries()) {
      const now = is.parameters[index]
      if (now) yield* compare(typeOf(parameter), typeOf(now), !isInput, `${path}(${parameter.name})`)
      else yield `${path}(${parameter.name}) is gone`
    }
    yield* compare(was.getReturnType(), is.getReturnType(), isInput, `${path}()`)
  }

  return [...new Set(compare(released, current, isInput, path))]
}

/** Of the problems with each of several alternatives: none if one fits, or else those found deepest inside one. */
function nearest(lists) {
  const depth = (problems) => (problems.length === 0 ? Number.MAX_VALUE : problems[0].search(/[: ]/))
  return lists.reduce((best, problems) => (depth(problems) > depth(best) ? problems : best))
}
