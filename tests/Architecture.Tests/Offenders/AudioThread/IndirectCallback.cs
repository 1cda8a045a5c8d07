using LiveScales.Engine.Threading;

namespace LiveScales.Architecture.Tests.Offenders.AudioThread;

/// <summary>This callback has no fault of its own, and reaches one by each kind of indirect call.</summary>
internal static class IndirectCallback
{
    internal interface IStep
    {
        object Take();
    }

    internal interface IStaticStep
    {
        static abstract object Take();
    }

    [AudioThread]
    public static void Run<T>(IStep step, BaseStep<int> derived, Span<SortKey> keys)
        where T : IStaticStep
    {
        step.Take();
        derived.Take(1);
        T.Take();
        keys.Sort();
    }

    internal readonly struct StaticStep : IStaticStep
    {
        public static object Take() => new int[1];
    }

    internal readonly record struct SortKey(int Size) : IComparable<SortKey>
    {
        public int CompareTo(SortKey other) => new int[Size].Length;
    }

    internal sealed class HiddenStep : IStep
    {
        public object Take() => Allocate();

        private static int[] Allocate() => new int[1];
    }

    internal abstract class BaseStep<T>
    {
        public abstract object Take(T size);
    }

    internal sealed class DerivedStep : BaseStep<int>
    {
        public override object Take(int size) => new int[size];
    }
}
