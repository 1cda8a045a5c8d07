using LiveScales.Architecture.Tests.Model;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace LiveScales.Architecture.Tests.AudioThread;

/// <summary>A fault is something that a method does which could hold up the audio thread.</summary>
internal static class AudioFaults
{
    /// <summary>Lists the faults of one method's own instructions, such as "allocates an array".</summary>
    public static IEnumerable<string> Of(MethodDefinition method) =>
        method.Instructions().Select(FaultOf).OfType<string>().Distinct()
            .Where(fault => !AllowedCalls.Excuses(method, fault));

    private static string? FaultOf(Instruction instruction) => instruction.OpCode.Code switch
    {
        Code.Newarr => "allocates an array",
        Code.Box => $"boxes {((TypeReference)instruction.Operand).PlainName()}",
        Code.Throw or Code.Rethrow => "throws",
        Code.Ldftn or Code.Ldvirtftn => "makes a delegate",
        Code.Calli => "calls through a pointer, which cannot be followed",
        Code.Newobj when IsClass(((MethodReference)instruction.Operand).DeclaringType) =>
            $"allocates {((MethodReference)instruction.Operand).DeclaringType.PlainName()}",
        Code.Callvirt when EndsLoopOverStruct(instruction) => null,
        Code.Newobj or Code.Call or Code.Callvirt => FaultOfCall((MethodReference)instruction.Operand),
        _ => null,
    };

    /// <summary>A <c>foreach</c> disposes a collection's enumerator in place, which does nothing.</summary>
    private static bool EndsLoopOverStruct(Instruction call) =>
        call.Operand is MethodReference { Name: nameof(IDisposable.Dispose) }
        && call.Previous is { OpCode.Code: Code.Constrained, Operand: TypeReference { Name: "Enumerator" } enumerator }
        && AudioCallGraph.IsFramework(enumerator);

    private static bool IsClass(TypeReference type) => type.IsArray || !type.Resolve().IsValueType;

    private static string? FaultOfCall(MethodReference called)
    {
        if (AudioCallGraph.IsFramework(called.DeclaringType))
            return AllowedCalls.AllowsFramework(called) ? null : $"calls {called.ShortName()}";

        var method = called.Resolve();
        if (method.IsPInvokeImpl && !AllowedCalls.AllowsNative(method))
            return $"calls the native {method.Name}";
        if (method.IsRuntime)
            return "calls a delegate, which cannot be followed";
        return method.IsSynchronized ? "takes a lock" : null;
    }
}
