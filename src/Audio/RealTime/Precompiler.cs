using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Audio.RealTime;

/// <summary>
/// The precompiler compiles code that is marked <see cref="AudioThreadAttribute"/>, and what that code calls, ahead
/// of its first call. On the audio thread, compiling would take longer than a block and be heard as a dropout.
/// </summary>
internal static class Precompiler
{
    /// <summary>
    /// Compiles the marked code of these assemblies, on every core. Virtual calls are followed to the overrides in
    /// these assemblies alone. Code whose type arguments are chosen at run time, as the SIMD kernel's are, is
    /// compiled only by running it.
    /// </summary>
    public static void CompileAssemblies(params Assembly[] assemblies)
    {
        var index = new AssemblyIndex(assemblies);
        var calls = new CallGraph(index);
        foreach (var member in index.MarkedMembers)
            calls.Add(member);

        InitialiseTypes(calls);
        Parallel.ForEach(calls.Methods, Compile);
    }

    /// <summary>
    /// Compiles a type and its base types whole, with what their marked methods call, and links the native functions
    /// among that. An output does this for itself, so that only the library of the device in use is loaded.
    /// </summary>
    public static void CompileType(Type type)
    {
        var calls = new CallGraph(new AssemblyIndex([]));
        List<MethodBase> methods = [];
        for (var level = type; level != typeof(object); level = level.BaseType!)
        {
            calls.AddMarkedMethodsOf(level);
            methods.AddRange(CallGraph.MethodsDeclaredBy(level));
        }

        InitialiseTypes(calls);
        methods.AddRange(calls.Methods);
        foreach (var method in methods)
        {
            if (IsNative(method))
                Marshal.Prelink((MethodInfo)method);
            else
                Compile(method);
        }
    }

    /// <summary>A static constructor allocates, and so it must not be left for the audio thread to run.</summary>
    private static void InitialiseTypes(CallGraph calls)
    {
        foreach (var type in calls.Types)
        {
            if (!type.ContainsGenericParameters)
                RuntimeHelpers.RunClassConstructor(type.TypeHandle);
        }
    }

    private static bool IsNative(MethodBase method) => method.Attributes.HasFlag(MethodAttributes.PinvokeImpl);

    /// <summary>
    /// A method that asks to be inlined, and a property that only stands for a field, need no code of their own.
    /// </summary>
    private static bool IsInlined(MethodBase method)
    {
        if (method.IsVirtual)
            return false;
        if (method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveInlining))
            return true;
        var isAccessor = method.IsSpecialName && !method.Name.StartsWith("op_", StringComparison.Ordinal);
        return isAccessor && method.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);
    }

    private static void Compile(MethodBase method)
    {
        if (method.IsAbstract || method.ContainsGenericParameters || IsNative(method) || IsInlined(method))
            return;

        List<Type> typeArguments = [.. method.DeclaringType!.GenericTypeArguments];
        if (method.IsGenericMethod)
            typeArguments.AddRange(method.GetGenericArguments());
        var handles = new RuntimeTypeHandle[typeArguments.Count];
        for (var index = 0; index < handles.Length; index++)
            handles[index] = typeArguments[index].TypeHandle;

        // PrepareMethod passes over a virtual method that has not been given an entry point yet.
        if (method.IsVirtual)
            method.MethodHandle.GetFunctionPointer();
        RuntimeHelpers.PrepareMethod(method.MethodHandle, handles);
    }
}
