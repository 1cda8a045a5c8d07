using LiveScales.Architecture.Tests.Model;
using LiveScales.Engine.Threading;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace LiveScales.Architecture.Tests.AudioThread;

/// <summary>
/// This graph holds every method that can run on the audio thread: those marked <see cref="AudioThreadAttribute"/>,
/// and all that they call in the projects and in libraries. It stops at the framework.
/// </summary>
internal sealed class AudioCallGraph
{
    /// <summary>A virtual call may reach a type of the projects, or a library's type that they create.</summary>
    private readonly List<TypeDefinition> receivers;

    /// <summary>Each method has the caller through which it was first reached, or null if it is marked.</summary>
    private readonly Dictionary<MethodDefinition, MethodDefinition?> callers = [];

    public AudioCallGraph(IReadOnlyList<Project> projects)
    {
        var methods = projects.SelectMany(project => project.Methods).ToList();
        var created = methods.SelectMany(method => method.Instructions())
            .Where(instruction => instruction.OpCode == OpCodes.Newobj)
            .Select(instruction => ((MethodReference)instruction.Operand).DeclaringType)
            .Where(type => !IsFramework(type))
            .Select(type => type.Resolve());
        receivers = [.. projects.SelectMany(project => project.Types).Union(created)];

        Queue<MethodDefinition> waiting = new(methods.Where(IsEntry));
        foreach (var entry in waiting)
            callers.Add(entry, null);
        while (waiting.TryDequeue(out var caller))
        {
            foreach (var callee in CalleesOf(caller))
            {
                if (callers.TryAdd(callee, caller))
                    waiting.Enqueue(callee);
            }
        }
    }

    public IEnumerable<MethodDefinition> Methods => callers.Keys;

    public static bool IsFramework(TypeReference type) =>
        type.IsArray || type.GetElementType().Outermost().Namespace.Split('.')[0] is "System" or "Microsoft";

    /// <summary>Lists a method, its caller, that one's caller and so on, up to a marked method.</summary>
    public IEnumerable<MethodDefinition> StackOf(MethodDefinition method)
    {
        for (var frame = method; frame is not null; frame = callers[frame])
            yield return frame;
    }

    private static bool IsMarked(MethodDefinition method) =>
        method.Has(nameof(AudioThreadAttribute)) || method.DeclaringType.Has(nameof(AudioThreadAttribute));

    /// <summary>
    /// A marked type is built before the sound starts, so its constructors are no entries. Its private and protected
    /// methods, and those that the compiler wrote, count only if an entry calls them.
    /// </summary>
    private static bool IsEntry(MethodDefinition method)
    {
        if (method.Has(nameof(AudioThreadAttribute)))
            return true;
        var isCallable = method.IsPublic || method.IsAssembly || method.HasOverrides;
        return IsMarked(method) && isCallable && !method.IsConstructor && !method.Has("CompilerGeneratedAttribute");
    }

    private static IEnumerable<TypeDefinition> WithBaseTypes(TypeDefinition type) =>
        type.BaseType is { } parent && !IsFramework(parent) ? WithBaseTypes(parent.Resolve()).Prepend(type) : [type];

    private static bool Inherits(TypeDefinition type, TypeDefinition ancestor) => WithBaseTypes(type).Any(level =>
        level == ancestor
        || level.Interfaces.Any(each => each.InterfaceType.GetElementType().FullName == ancestor.FullName));

    /// <summary>An explicit implementation has the name of its interface in front.</summary>
    private static bool CanStandFor(MethodDefinition method, MethodDefinition called) =>
        method.Name.Split('.')[^1] == called.Name && method.Parameters.Count == called.Parameters.Count;

    /// <summary>The framework's sorting and queues call back into the types that they are given.</summary>
    private static IEnumerable<MethodDefinition> ComparisonsUsedBy(MethodReference called)
    {
        IEnumerable<TypeReference> arguments =
        [
            .. (called.DeclaringType as GenericInstanceType)?.GenericArguments ?? [],
            .. (called as GenericInstanceMethod)?.GenericArguments ?? [],
        ];
        return arguments.Where(type => !type.GetElementType().IsGenericParameter && !IsFramework(type))
            .SelectMany(type => type.Resolve().Methods)
            .Where(method => method.Name.Split('.')[^1] is "CompareTo" or "Compare");
    }

    private List<MethodDefinition> CalleesOf(MethodDefinition caller)
    {
        List<MethodDefinition> callees = [];
        if (caller is { IsVirtual: true, IsFinal: false })
            callees.AddRange(OverridesOf(caller));
        foreach (var called in caller.Instructions().Select(each => each.Operand).OfType<MethodReference>())
        {
            if (!IsFramework(called.DeclaringType))
                callees.Add(called.Resolve());
            else if (called.DeclaringType.PlainName().EndsWith("Operators", StringComparison.Ordinal))
                callees.AddRange(OverridesOf(called.Resolve()));
            else
                callees.AddRange(ComparisonsUsedBy(called));
        }

        return callees;
    }

    /// <summary>
    /// An interface that bears no mark may serve other threads too. If any of its implementations are marked, those
    /// are the audio thread's, as they are for the precompiler; so are the engine's, since it has no other thread.
    /// </summary>
    private List<MethodDefinition> OverridesOf(MethodDefinition called)
    {
        var overrides = receivers.Where(type => Inherits(type, called.DeclaringType))
            .SelectMany(WithBaseTypes)
            .SelectMany(type => type.Methods)
            .Where(method => method != called && CanStandFor(method, called))
            .ToList();
        if (!called.DeclaringType.IsInterface || IsMarked(called) || !overrides.Exists(IsMarked))
            return overrides;
        return overrides.FindAll(
            method => IsMarked(method) || method.Module.Assembly.Name.Name == "LiveScales.Engine");
    }
}
