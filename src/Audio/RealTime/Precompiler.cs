using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LiveScales.Audio.RealTime;

/// <summary>Compiles code ahead of its first call, which on the audio thread would take longer than a block.</summary>
internal static class Precompiler
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static
        | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Initialises these types, and compiles every method of theirs that is not generic.</summary>
    public static void Prepare(params ReadOnlySpan<Type> types)
    {
        foreach (var type in types)
        {
            RuntimeHelpers.RunClassConstructor(type.TypeHandle);
            var typeArguments = Array.ConvertAll(type.GenericTypeArguments, argument => argument.TypeHandle);
            foreach (var method in type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)))
            {
                if (method is MethodInfo import && method.Attributes.HasFlag(MethodAttributes.PinvokeImpl))
                    Marshal.Prelink(import);
                else if (!method.IsAbstract && !method.ContainsGenericParameters && !IsForPrinting(method))
                    Compile(method.MethodHandle, typeArguments);
            }
        }
    }

    /// <summary>
    /// Every record has these. They are slow to compile, and would allocate if the audio thread called them.
    /// </summary>
    private static bool IsForPrinting(MethodBase method) => method.Name is nameof(ToString) or "PrintMembers";

    private static void Compile(RuntimeMethodHandle method, RuntimeTypeHandle[] typeArguments)
    {
        // PrepareMethod passes over a virtual method that has not been given an entry point yet.
        method.GetFunctionPointer();
        RuntimeHelpers.PrepareMethod(method, typeArguments);
    }
}
