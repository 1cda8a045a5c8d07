using LiveScales.Engine.Models.Loop;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that load and free the loop voice's sounds.</summary>
internal static class BufferAddresses
{
    private static readonly Argument Number =
        Argument.Whole("NUMBER", 0, SampleBuffer.Slots - 1, "As in the note parameter `buffer`.");

    public static readonly ControlAddress Read = new("/buffer/read",
        "Loads a sound for the loop voice, and answers `/reply/buffer/read NUMBER FRAMES CHANNELS RATE` when it "
        + "can be played.",
        "0 voice.wav", Number, Argument.Path("FILE", "WAV, AIFF or AU."))
    {
        RunsInWorker = true,
        LoadsIntoState = true,
        SavedArguments = LoadedFiles,
    };

    public static readonly ControlAddress Free = new("/buffer/free",
        "Empties a buffer. Notes that are playing it fade.", "0", Number)
    {
        // It goes by way of the worker so that it cannot overtake a read.
        RunsInWorker = true,
        LoadsIntoState = true,
    };

    private static IEnumerable<object[]> LoadedFiles(InstrumentState state) =>
        from slot in Enumerable.Range(0, SampleBuffer.Slots)
        where state.BufferFiles[slot] != ""
        select new object[] { slot, state.BufferFiles[slot] };
}
