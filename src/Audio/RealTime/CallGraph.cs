using System.Reflection;
using System.Runtime.Versioning;
using LiveScales.Engine.Threading;

namespace LiveScales.Audio.RealTime;

/// <summary>
/// A call graph gathers some methods and all that they call. It stops at the framework, which ships compiled, and at
/// code for another operating system.
/// </summary>
/// <param name="index">Tells which methods a virtual call may reach.</param>
internal sealed class CallGraph(AssemblyIndex index)
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static
        | BindingFlags.Public | BindingFlags.NonPublic;

    public HashSet<MethodBase> Methods { get; } = [];

    /// <summary>These types declare the methods, or the static fields that the methods use.</summary>
    public HashSet<Type> Types { get; } = [];

    /// <summary>
    /// Lists a type's methods, less its constructors, which run before the sound starts, and those with which a record
    /// prints itself, which are slow to compile and would allocate.
    /// </summary>
    public static MethodInfo[] MethodsDeclaredBy(Type type) =>
        Array.FindAll(type.GetMethods(Declared), method => method.Name is not (nameof(ToString) or "PrintMembers"));

    /// <summary>Adds a method, or every method of a type and of the types within it.</summary>
    public void Add(MemberInfo member)
    {
        if (member is MethodBase method)
        {
            AddMethod(method);
        }
        else if (member is Type type)
        {
            foreach (var declared in MethodsDeclaredBy(type))
                AddMethod(declared);
            foreach (var nested in type.GetNestedTypes(Declared))
                Add(nested);
        }
    }

    /// <summary>Adds a type's marked methods, which may be called through an interface from anywhere.</summary>
    public void AddMarkedMethodsOf(Type type)
    {
        // The index has already given the marked methods of its own assemblies.
        if (!Types.Add(type) || index.Covers(type.Assembly))
            return;
        foreach (var method in MethodsDeclaredBy(type))
        {
            if (IsMarked(method))
                AddMethod(method);
        }
    }

    private static bool IsMarked(MethodBase method) =>
        method.IsDefined(typeof(AudioThreadAttribute), inherit: false)
        || method.DeclaringType!.IsDefined(typeof(AudioThreadAttribute), inherit: false);

    private static bool IsFramework(Type type) => type.Namespace is { } name
        && (name == nameof(System) || name.StartsWith("System.", StringComparison.Ordinal));

    private static bool IsForAnotherSystem(Type type) =>
        type.GetCustomAttribute<SupportedOSPlatformAttribute>(inherit: false) is { } supported
        && !OperatingSystem.IsOSPlatform(supported.PlatformName);

    private bool IsFollowed(Type type) =>
        Types.Contains(type) || !(IsFramework(type) || type.IsArray || IsForAnotherSystem(type));

    /// <summary>
    /// An interface that bears no mark may serve other threads too. If any of its implementations are marked, those
    /// are the audio thread's.
    /// </summary>
    private List<MethodBase> OverridesOnAudioThread(MethodBase called)
    {
        var overrides = index.OverridesOf(called);
        if (!called.DeclaringType!.IsInterface || IsMarked(called))
            return overrides;
        var marked = overrides.FindAll(IsMarked);
        return marked.Count > 0 ? marked : overrides;
    }

    private void AddMethod(MethodBase method)
    {
        var type = method.DeclaringType!;
        if (!IsFollowed(type) || type.IsSubclassOf(typeof(Delegate)) || !Methods.Add(method))
            return;

        AddMarkedMethodsOf(type);
        if (method is { IsVirtual: true, IsFinal: false })
        {
            foreach (var implementation in OverridesOnAudioThread(method))
                AddMethod(implementation);
        }

        foreach (var used in MethodBodyReader.MembersUsedBy(method))
        {
            if (used is MethodBase callee)
                AddMethod(callee);
            else if (IsFollowed(used.DeclaringType!))
                AddMarkedMethodsOf(used.DeclaringType!);
        }
    }
}
