using System.Collections.Frozen;
using Acornima;
using Acornima.Ast;

namespace LiveScales.Script.Recovery;

/// <summary>
/// Lists the names that some code reads and changes, as far as its text shows. It pays no heed to scopes, since a name
/// too many only keeps a line for longer.
/// </summary>
internal sealed class NameUses
{
    private static readonly FrozenSet<string> ChangingMethods =
    [
        "push", "pop", "shift", "unshift", "splice", "sort", "reverse", "fill", "put", "set", "add", "delete", "clear",
    ];

    /// <param name="code">Code that has run, and so has no mistake of syntax.</param>
    public NameUses(string code)
    {
        var script = new Parser().ParseScript(code);
        var nodes = NodesUnder(script).ToList();
        Read = [.. nodes.OfType<Identifier>().Select(identifier => identifier.Name)];
        Changed = [.. nodes.Select(NameChangedBy).OfType<string>()];
        Declared = [.. script.Body.SelectMany(NamesDeclaredBy)];
    }

    public HashSet<string> Read { get; }

    /// <summary>Gets the names of classes, and of objects whose contents the code changes.</summary>
    public HashSet<string> Changed { get; }

    /// <summary>Gets the names that the top level declares, with values that owe nothing to their last ones.</summary>
    public HashSet<string> Declared { get; }

    /// <summary>Lists the nodes of a tree, apart from the identifiers that read no variable.</summary>
    private static IEnumerable<Node> NodesUnder(Node root)
    {
        var unvisited = new Stack<Node>([root]);
        while (unvisited.TryPop(out var node))
        {
            yield return node;
            foreach (var child in node.ChildNodes.Where(child => !IsUnreadName(child, node)))
                unvisited.Push(child);
        }
    }

    private static bool IsUnreadName(Node child, Node parent) => child is Identifier && parent switch
    {
        AssignmentExpression { Operator: Operator.Assignment } assignment => child == assignment.Left,
        MemberExpression { Computed: false } member => child == member.Property,
        Property { Computed: false, Shorthand: false } property => child == property.Key,
        _ => false,
    };

    private static string? NameChangedBy(Node node) => node switch
    {
        AssignmentExpression { Left: MemberExpression member } => RootName(member),
        UnaryExpression { Argument: MemberExpression member } unary
            when unary is UpdateExpression or { Operator: Operator.Delete } => RootName(member),
        CallExpression { Callee: MemberExpression { Property: Identifier method } member }
            when ChangingMethods.Contains(method.Name) => RootName(member),
        ClassDeclaration { Id: { } id } => id.Name,
        _ => null,
    };

    private static string? RootName(Node node)
    {
        while (node is MemberExpression member)
            node = member.Object;
        return (node as Identifier)?.Name;
    }

    private static IEnumerable<string> NamesDeclaredBy(Statement statement) => statement switch
    {
        FunctionDeclaration { Id: { } id } => [id.Name],
        VariableDeclaration declaration => declaration.Declarations.Select(FreshNameOf).OfType<string>(),
        _ => [],
    };

    private static string? FreshNameOf(VariableDeclarator declarator)
    {
        if (declarator is not { Id: Identifier id, Init: { } value })
            return null;
        return NodesUnder(value).OfType<Identifier>().Any(read => read.Name == id.Name) ? null : id.Name;
    }
}
