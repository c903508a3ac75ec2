package org.indexops.calculation.api;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes one line for each thing about a type on which a caller or a subclass can rely. */
final class Signatures {
  static final String EXTENSIBLE = "can be extended";
  static final String OBLIGATION = "subtypes must implement ";

  private static final Pattern USUAL_PACKAGES =
      Pattern.compile("\\b(org\\.indexops\\.(calculation\\.)?|java\\.(lang|util|time)\\.)");

  private final SortedSet<String> lines = new TreeSet<>();

  private Signatures() {}

  static SortedSet<String> of(Class<?> type) {
    Signatures found = new Signatures();
    found.add((type.isInterface() ? "interface" : "class") + variables(type.getTypeParameters()));
    found.supertypes(type);
    boolean extensible =
        !Modifier.isFinal(type.getModifiers())
            && !type.isSealed()
            && (type.isInterface()
                || Stream.of(type.getDeclaredConstructors()).anyMatch(Signatures::isVisible));
    if (extensible) {
      found.add(EXTENSIBLE);
    }
    String verb = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
    visible(type.getConstructors(), type.getDeclaredConstructors())
        .forEach(constructor -> found.add(access(constructor) + call(verb, constructor)));
    visible(type.getFields(), type.getDeclaredFields()).forEach(found::field);
    visible(type.getMethods(), type.getDeclaredMethods())
        .filter(method -> !comesWithTheLanguage(method))
        .forEach(method -> found.method(method, extensible));
    return found.lines;
  }

  static boolean isPublic(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return Modifier.isPublic(type.getModifiers()) && (outer == null || isPublic(outer));
  }

  private void supertypes(Class<?> type) {
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> !parent.equals(Object.class))
        .forEach(parent -> add("is " + parent.getTypeName()));
    Stream.<Class<?>>concat(
            Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(Signatures::isOurs)
        .forEach(this::supertypes);
  }

  @SuppressWarnings("EnumOrdinal") // A caller may depend on the order.
  private void field(Field field) {
    if (field.isEnumConstant()) {
      add("constant %s at %s".formatted(field.getName(), ((Enum<?>) value(field)).ordinal()));
      return;
    }
    boolean fixed = Modifier.isFinal(field.getModifiers());
    // A caller's compiler copies such a value.
    boolean copied =
        fixed
            && Modifier.isStatic(field.getModifiers())
            && (field.getType().isPrimitive() || field.getType() == String.class);
    add(
        access(field)
            + (fixed ? "" : "variable ")
            + field.getName()
            + ": "
            + field.getGenericType().getTypeName()
            + (copied ? " = " + value(field).toString().replace("\n", "\\n") : ""));
  }

  private void method(Method method, boolean extensible) {
    String signature =
        call(method.getName(), method) + ": " + method.getGenericReturnType().getTypeName();
    boolean cannotOverride = extensible && Modifier.isFinal(method.getModifiers());
    add(access(method) + (cannotOverride ? "final " : "") + signature);
    if (extensible && Modifier.isAbstract(method.getModifiers())) {
      add(OBLIGATION + signature);
    }
  }

  private void add(String line) {
    lines.add(USUAL_PACKAGES.matcher(line).replaceAll("").strip());
  }

  private static boolean comesWithTheLanguage(Method method) {
    return !isOurs(method.getDeclaringClass())
        || List.of("equals(java.lang.Object)", "hashCode()", "toString()")
            .contains(call(method.getName(), method));
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("org.indexops.");
  }

  private static <M extends Member> Stream<M> visible(M[] withInherited, M[] declared) {
    return Stream.concat(Stream.of(withInherited), Stream.of(declared))
        .filter(member -> isVisible(member) && !member.isSynthetic());
  }

  private static boolean isVisible(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private static String access(Member member) {
    String words =
        Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
    return words.isEmpty() ? "" : words + " ";
  }

  private static String call(String name, Executable code) {
    Type[] thrown = code.getGenericExceptionTypes();
    return name
        + variables(code.getTypeParameters())
        + "("
        + names(code.getGenericParameterTypes(), ", ")
        + (code.isVarArgs() ? "...)" : ")")
        + (thrown.length == 0 ? "" : " throws " + names(thrown, ", "));
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(each -> each.getName() + " extends " + names(each.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static Object value(Field constant) {
    try {
      constant.setAccessible(true);
      return Objects.requireNonNull(constant.get(null));
    } catch (IllegalAccessException e) {
      throw new LinkageError(constant.toString(), e);
    }
  }
}
