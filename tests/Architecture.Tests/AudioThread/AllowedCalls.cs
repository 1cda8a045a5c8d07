using System.IO.Enumeration;
using LiveScales.Architecture.Tests.Model;
using Mono.Cecil;

namespace LiveScales.Architecture.Tests.AudioThread;

/// <summary>
/// The audio thread may call this much of what cannot be read, and nothing else. That shuts out locks, waits, the
/// building of strings and I/O without a list of them. A star in a name stands for any text.
/// </summary>
internal static class AllowedCalls
{
    private static readonly string[] Framework =
    [
        // These are arithmetic.
        "Math.*", "MathF.*", "Single.*", "Double.*", "Int32.*", "Int64.*", "UInt32.*", "UInt64.*", "UInt128.*",
        "BitOperations.*", "BitConverter.*Bits*", "I*Operators.op_*", "Vector.*", "Vector128.*", "Vector256.*",
        "Vector512.*", "Avx*.*", "Sse*.*", "Fma.*", "AdvSimd.*",

        // These view, search, copy or reorder memory that is already there.
        "Span.*", "ReadOnlySpan.*", "Enumerator.*", "MemoryExtensions.*", "MemoryMarshal.*", "Unsafe.*", "Index.*",
        "Range.*", "Array.Clear", "Array.Fill", "Array.Copy", "Array.IndexOf", "RuntimeHelpers.CreateSpan",
        "NativeMemory.Clear", "NativeMemory.Copy", "String.GetPinnableReference",

        // These hold or compare plain values.
        "Nullable.*", "ValueTuple.*", "EqualityComparer.get_Default", "EqualityComparer.Equals", "String.op_*quality",

        // These pass values between threads without waiting.
        "Volatile.*", "Interlocked.*",

        // These collections are given their whole capacity when they are made, and their users keep within it.
        "Stack.Push", "Stack.Pop", "Stack.get_Count", "PriorityQueue.Enqueue", "PriorityQueue.Dequeue",
        "PriorityQueue.TryPeek", "PriorityQueue.get_Count",

        // A linked list allocates nothing while it is given nodes that already exist.
        "LinkedList.*", "LinkedListNode.*",

        // These read a clock, a counter or a constant.
        "Stopwatch.GetTimestamp", "GC.GetAllocatedBytesForCurrentThread", "JitInfo.GetCompiledMethodCount",
        "OperatingSystem.Is*",

        // A native callback finds its object with these.
        "GCHandle.FromIntPtr", "GCHandle.get_Target", "IntPtr.op_*", "UIntPtr.op_*",
    ];

    /// <summary>No type's wildcard lets in the members that make or read text, or copy to a new array.</summary>
    private static readonly string[] NeverAllowed = ["*.ToString", "*.ToArray", "*.*Parse", "*.TryFormat"];

    private static readonly string[] Native =
    [
        // JACK and SDL provide these for use inside their callbacks.
        "jack_port_get_buffer", "jack_midi_*", "SDL_PutAudioStreamData",

        // The first callback asks once for real-time priority, which only the thread itself can do.
        "sched_*", "mach_*", "thread_policy_set", "AvSetMmThreadCharacteristicsW",
    ];

    /// <summary>Each of these is a library's method and a fault of it that the engine's use never reaches.</summary>
    private static readonly string[] UnreachedFaults =
    [
        // A delay line throws if it is read beyond its length, and the effects keep their delays within that.
        "DelayLine.Read allocates ArgumentOutOfRangeException", "DelayLine.Read throws",
    ];

    public static bool AllowsFramework(MethodReference method) =>
        Matches(Framework, method.ShortName()) && !Matches(NeverAllowed, method.ShortName()) && !MakesNode(method);

    public static bool AllowsNative(MethodReference method) => Matches(Native, method.Name);

    public static bool Excuses(MethodReference method, string fault) =>
        Matches(UnreachedFaults, $"{method.ShortName()} {fault}");

    private static bool MakesNode(MethodReference method) =>
        Matches(["LinkedList.Add*"], method.ShortName()) && method.Parameters[^1].ParameterType.IsGenericParameter;

    private static bool Matches(string[] patterns, string name) =>
        Array.Exists(patterns, pattern => FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false));
}
