using System.Numerics;

namespace LiveScales.Protocol.Text;

/// <summary>Grows memory that is used again and again, so that it soon stops making garbage.</summary>
internal static class Growth
{
    /// <summary>Lengthens an array, with its contents, if it is shorter than it must be.</summary>
    public static void EnsureLength<T>(ref T[] array, int length)
    {
        if (array.Length < length)
            Array.Resize(ref array, (int)BitOperations.RoundUpToPowerOf2((uint)length));
    }
}
