using System.Runtime;
using System.Runtime.CompilerServices;
using LiveScales.Audio.RealTime;
using LiveScales.Engine.Threading;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace LiveScales.Audio.Tests.RealTime;

public class PrecompilerTests
{
    public PrecompilerTests() => Precompiler.CompileAssemblies(typeof(PrecompilerTests).Assembly);

    private interface IStep
    {
        int Take();
    }

    private interface ISharedStep
    {
        int Take();
    }

    [Fact]
    public void A_marked_method_is_compiled_with_all_that_it_calls_however_it_calls_it()
    {
        var callback = new Callback(new HiddenStep(), new DerivedStep());
        Assert.Equal(0, CompilationsDuring(callback.Run));
    }

    [Fact]
    public void Every_method_of_a_marked_class_is_compiled() => Assert.Equal(0, CompilationsDuring(MarkedClass.Run));

    [Fact]
    public void Code_that_nothing_marked_calls_is_left_alone() => Assert.Equal(1, CompilationsDuring(Unmarked.Run));

    [Fact]
    public void An_interface_that_serves_other_threads_too_is_followed_only_to_its_marked_implementations() =>
        Assert.Equal(1, CompilationsDuring(new OtherThreadStep().Take));

    [Fact]
    public void A_static_constructor_that_marked_code_needs_has_already_run()
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        TableReader.Read();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static long CompilationsDuring(Func<int> action)
    {
        var before = JitInfo.GetCompiledMethodCount(currentThread: true);
        action();
        return JitInfo.GetCompiledMethodCount(currentThread: true) - before;
    }

    private sealed class Callback(IStep step, BaseStep derived)
    {
        [AudioThread]
        public static int RunShared(ISharedStep shared) => shared.Take();

        [AudioThread]
        public int Run() => Direct(3) + step.Take() + derived.Take() + Generic<double>.SizeWith<short>();

        [MethodImpl(NoInlining)]
        private static int Direct(int choice) => choice switch { 0 => 5, 1 => 9, 2 => 4, _ => Indirect(1e100) };

        [MethodImpl(NoInlining)]
        private static int Indirect(double value) => value > 1 ? 1 : 0;
    }

    private sealed class HiddenStep : IStep
    {
        int IStep.Take() => 1;
    }

    private abstract class BaseStep
    {
        public abstract int Take();
    }

    private sealed class DerivedStep : BaseStep
    {
        public override int Take() => 2;
    }

    private sealed class AudioThreadStep : ISharedStep
    {
        [AudioThread]
        public int Take() => 3;
    }

    private sealed class OtherThreadStep : ISharedStep
    {
        public int Take() => 4;
    }

    private static class Generic<T>
    {
        [MethodImpl(NoInlining)]
        public static int SizeWith<TOther>() => Unsafe.SizeOf<T>() + Unsafe.SizeOf<TOther>();
    }

    [AudioThread]
    private static class MarkedClass
    {
        public static int Run() => 5;
    }

    private static class Unmarked
    {
        public static int Run() => 6;
    }

    private static class TableReader
    {
        [AudioThread]
        [MethodImpl(NoInlining)]
        public static int Read() => Table.Values[0];
    }

    private static class Table
    {
        public static readonly int[] Values;

        static Table() => Values = new int[1000];
    }
}
