using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings.Files;

namespace LiveScales.Theory.Tunings;

/// <summary>A file that a search found. It has no distance if its period or the other's is not above zero.</summary>
internal sealed record FoundTuning(
    string Path, string Description, int Size, double PeriodCents, double? DistanceCents);

/// <summary>Searches a user's folder of tuning files.</summary>
internal static class TuningSearch
{
    private const int MaxEntries = 100_000;
    private const long MaxBytes = 64 << 20;

    private static readonly string[] Extensions = [".scl", ".ascl", ".tun", ".syx"];

    [Function("tuning/find", "A folder's tunings by name or size, those most like the live or given tuning first.",
        Example = "scales name meantone size 12")]
    public static FoundTuning[] Find(
        CallContext context,
        TuningSource like,
        [Parameter("The folder to search, with those inside it.", IsPath = true)] string folder,
        [Parameter("Words that must all be in the file's name or description, in any letter case.")] string name = "",
        [Parameter("The number of steps.", Min = 1)] int? size = null,
        [Parameter("The most results to give.", Min = 0)] int limit = 20,
        CancellationToken cancellation = default)
    {
        var target = new PitchCircle([.. like.Resolve(context).Tuning.Cents]);
        var words = name.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var found = new List<FoundTuning>();
        foreach (var path in TuningFilesIn(folder, cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            if (TryRead(path) is not { Cents: [.., var period] cents } document)
                continue;
            if (size is not null && cents.Length != size)
                continue;
            var label = $"{Path.GetFileName(path)} {document.Description}";
            if (Array.TrueForAll(words, word => label.Contains(word, StringComparison.OrdinalIgnoreCase)))
                found.Add(new(path, document.Description, cents.Length, period, target.DistanceTo(new(cents))));
        }
        return [.. found
            .OrderBy(file => file.DistanceCents ?? double.PositiveInfinity)
            .ThenBy(file => file.Path, StringComparer.Ordinal)
            .Take(limit)];
    }

    private static TuningDocument? TryRead(string path)
    {
        try
        {
            return TuningDocument.Read(path);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static List<string> TuningFilesIn(string folder, CancellationToken cancellation)
    {
        if (!Directory.Exists(folder))
            throw new InputException($"folder: {DataType.Show(folder)} is not a folder");
        // A link may lead in a circle, or out of the folders that the caller may read.
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.ReparsePoint | FileAttributes.Hidden,
        };
        var paths = new List<string>();
        var entries = 0;
        var bytes = 0L;
        try
        {
            foreach (var entry in new DirectoryInfo(folder).EnumerateFileSystemInfos("*", options))
            {
                cancellation.ThrowIfCancellationRequested();
                if (Extensions.Contains(entry.Extension, StringComparer.OrdinalIgnoreCase)
                    && entry is FileInfo { Exists: true, Length: <= TuningFile.MaxBytes } file)
                {
                    paths.Add(file.FullName);
                    bytes += file.Length;
                }
                entries++;
                if (entries > MaxEntries || bytes > MaxBytes)
                    throw new InputException("folder: too large: over 100,000 files or 64 MiB of tunings");
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"folder: cannot be read: {error.Message}");
        }
        return paths;
    }

    /// <summary>A tuning's pitches folded into its period and sorted, for finding the nearest.</summary>
    private sealed class PitchCircle(double[] cents)
    {
        private readonly double[] cents = cents;
        private readonly double[] folded =
            [.. cents.Select(pitch => Pitch.Fold(pitch, cents[^1])).Append(cents[^1]).Order()];

        /// <summary>
        /// Measures the distance to another tuning both ways, or one with hundreds of steps would be like every other.
        /// </summary>
        public double? DistanceTo(PitchCircle other) => cents[^1] > 0 && other.cents[^1] > 0
            ? Math.Round(Math.Max(cents.Average(other.Gap), other.cents.Average(Gap)), 4)
            : null;

        private double Gap(double pitch)
        {
            pitch = Pitch.Fold(pitch, cents[^1]);
            var index = Array.BinarySearch(folded, pitch);
            var above = Math.Clamp(index < 0 ? ~index : index, 1, folded.Length - 1);
            return Math.Min(Math.Abs(folded[above] - pitch), Math.Abs(pitch - folded[above - 1]));
        }
    }
}
