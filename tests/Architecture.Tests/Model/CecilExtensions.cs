using Mono.Cecil;
using Mono.Cecil.Cil;

namespace LiveScales.Architecture.Tests.Model;

/// <summary>These are the questions about compiled code that several rules ask.</summary>
internal static class CecilExtensions
{
    /// <summary>Gives the type that a nested type, such as a lambda's closure, lies within.</summary>
    public static TypeReference Outermost(this TypeReference type) => type.DeclaringType?.Outermost() ?? type;

    /// <summary>Tells whether a type is in the sources, and not one that a compiler or a generator added.</summary>
    public static bool IsHandWritten(this TypeDefinition type) =>
        !type.FullName.Contains('<', StringComparison.Ordinal)
        && !type.Has("CompilerGeneratedAttribute")
        && !type.Has("GeneratedCodeAttribute")
        && !type.Has("EmbeddedAttribute");

    public static bool Has(this ICustomAttributeProvider member, string attribute) =>
        member.CustomAttributes.Any(each => each.AttributeType.Name == attribute);

    public static IEnumerable<Instruction> Instructions(this MethodDefinition method) =>
        method.Body?.Instructions ?? Enumerable.Empty<Instruction>();

    /// <summary>Names a member by its type, without namespaces or type arguments: <c>Stack.Push</c>.</summary>
    public static string ShortName(this MemberReference member) =>
        $"{member.DeclaringType.PlainName()}.{member.Name}";

    /// <summary>Gives a type's name without the count of its type parameters.</summary>
    public static string PlainName(this TypeReference type) => type.GetElementType().Name.Split('`')[0];

    /// <summary>Lists every type that a type's declaration, attributes, members or instructions name.</summary>
    public static IEnumerable<TypeReference> TypesUsed(this TypeDefinition type)
    {
        IEnumerable<TypeReference?> named =
        [
            type.BaseType,
            .. type.Interfaces.Select(implementation => implementation.InterfaceType),
            .. ConstraintsOf(type),
            .. AttributesOf(type),
            .. type.Fields.Select(field => field.FieldType),
            .. type.Fields.SelectMany(AttributesOf),
            .. type.Properties.SelectMany(AttributesOf),
            .. type.Methods.SelectMany(TypesNamedBy),
        ];
        return named.OfType<TypeReference>().SelectMany(PartsOf);
    }

    private static IEnumerable<TypeReference> TypesNamedBy(MethodDefinition method) =>
    [
        .. SignatureOf(method),
        .. ConstraintsOf(method),
        .. AttributesOf(method),
        .. method.Parameters.SelectMany(AttributesOf),
        .. method.Body?.Variables.Select(variable => variable.VariableType) ?? [],
        .. method.Body?.ExceptionHandlers.Select(handler => handler.CatchType).OfType<TypeReference>() ?? [],
        .. method.Instructions().SelectMany(TypesNamedBy),
    ];

    private static IEnumerable<TypeReference> TypesNamedBy(Instruction instruction) => instruction.Operand switch
    {
        TypeReference type => [type],
        FieldReference field => [field.DeclaringType, field.FieldType],
        GenericInstanceMethod method => [method.DeclaringType, .. SignatureOf(method), .. method.GenericArguments],
        MethodReference method => [method.DeclaringType, .. SignatureOf(method)],
        _ => [],
    };

    private static IEnumerable<TypeReference> SignatureOf(MethodReference method) =>
        method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType);

    private static IEnumerable<TypeReference> ConstraintsOf(IGenericParameterProvider owner) =>
        owner.GenericParameters.SelectMany(parameter => parameter.Constraints).Select(each => each.ConstraintType);

    private static IEnumerable<TypeReference> AttributesOf(ICustomAttributeProvider owner) =>
        owner.CustomAttributes.Select(attribute => attribute.AttributeType);

    /// <summary>Takes <c>List&lt;Voice&gt;[]</c> apart into <c>List</c> and <c>Voice</c>.</summary>
    private static IEnumerable<TypeReference> PartsOf(TypeReference type) => type switch
    {
        GenericInstanceType generic => generic.GenericArguments.SelectMany(PartsOf).Append(generic.ElementType),
        FunctionPointerType or GenericParameter => [],
        TypeSpecification composed => PartsOf(composed.ElementType),
        _ => [type],
    };
}
