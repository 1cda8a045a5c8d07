using System.Reflection;
using System.Runtime.CompilerServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// This compiles, for one width, every type that is generic in its lanes and marked for the audio thread. Nothing
/// outside the engine knows that type argument, and a path that is taken only by a very high note, say, would
/// otherwise be compiled in the callback and be heard as a dropout.
/// </summary>
internal static class KernelCompiler<T> where T : unmanaged, ILanes<T>
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static
        | BindingFlags.Public | BindingFlags.NonPublic;

    static KernelCompiler()
    {
        foreach (var type in typeof(T).Assembly.GetTypes())
        {
            if (IsGenericInLanes(type) && type.IsDefined(typeof(AudioThreadAttribute), inherit: false))
                Compile(type.MakeGenericType(typeof(T)));
        }
    }

    /// <summary>Compiles the kernels, unless an earlier call has done so.</summary>
    public static void EnsureCompiled() => RuntimeHelpers.RunClassConstructor(typeof(KernelCompiler<T>).TypeHandle);

    private static bool IsGenericInLanes(Type type)
    {
        if (type.GetGenericArguments() is not [var parameter])
            return false;
        return Array.Exists(parameter.GetGenericParameterConstraints(), typeof(ILanes<T>).HasSameMetadataDefinitionAs);
    }

    private static void Compile(Type type)
    {
        RuntimeHelpers.RunClassConstructor(type.TypeHandle);
        foreach (var method in type.GetMethods(Declared))
        {
            var isInlined = method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveInlining);
            if (isInlined || method.IsAbstract || method.IsGenericMethodDefinition)
                continue;
            // PrepareMethod passes over a virtual method that has not been given an entry point yet.
            if (method.IsVirtual)
                method.MethodHandle.GetFunctionPointer();
            RuntimeHelpers.PrepareMethod(method.MethodHandle, [typeof(T).TypeHandle]);
        }
    }
}
