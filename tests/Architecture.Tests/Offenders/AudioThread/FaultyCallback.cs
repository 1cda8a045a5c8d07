using System.Runtime.InteropServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Architecture.Tests.Offenders.AudioThread;

[AudioThread]
internal static class FaultyCallback
{
    public static object NewObject() => new();

    public static float[] NewArray(int frames) => new float[frames];

    public static object Box(int value) => value;

    public static Func<int> Capture(int value) => () => value;

    public static void Throw(Exception error) => throw error;

    public static void Lock(object gate)
    {
        lock (gate)
            Interlocked.MemoryBarrier();
    }

    public static void Wait(WaitHandle signal) => signal.WaitOne();

    public static string Interpolate(int value) => $"{value} voices";

    public static float[] Copy(Span<float> samples) => samples.ToArray();

    public static void AddValue(LinkedList<int> list) => list.AddLast(1);

    public static void Write(Stream file) => file.WriteByte(0);

    public static void Invoke(Action action) => action();

    public static void CallNative() => sync();

    [DllImport("libc")]
    private static extern void sync();
}
