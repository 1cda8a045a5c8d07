using LiveScales.Engine.Voices;
using LiveScales.Host.Rendering;
using LiveScales.Live.SuperCollider;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Tests.Rendering;

/// <summary>Starts from each address's example, and spoils one argument at a time while a note sounds.</summary>
public sealed class AddressSweepTests : IDisposable
{
    private static readonly object?[] OddValues =
    [
        null, "", Array.Empty<byte>(), new List<object?>(), 0, 0.5f, 1e-308,
        int.MaxValue, long.MaxValue, 1e308, new string('x', 20_000), new byte[20_000],
        -1, int.MinValue, -1e308, float.NaN, double.PositiveInfinity, "NaN", "1/0",
        true, "abc", new List<object?> { 1, "a", new List<object?> { 2 } },
    ];

    private readonly Scratch scratch = new();
    private readonly SimulatedHost host = new(voices: 8);
    private readonly InlineWorker worker;
    private readonly List<string> faults = [];

    public AddressSweepTests() =>
        worker = new(host.Instrument, new CallContext { ResolvePath = scratch.PathOf }, new RecordedLog());

    public static TheoryData<string> Chapters => [.. AddressBook.Chapters.Select(chapter => chapter.Title)];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Chapters))]
    public void Any_argument_is_taken_or_clearly_refused(string title)
    {
        foreach (var address in AddressBook.Chapters.Single(chapter => chapter.Title == title).Addresses)
        {
            var example = Word.Split(address.Example).ConvertAll(DataType.Anything.Read.Invoke);
            var limits = address.Arguments.SelectMany(argument => new object[] { argument.Min, argument.Max });
            Sweep(address.Address, example, [.. OddValues, .. limits.Distinct()]);
        }
        Assert.True(faults is [], string.Join('\n', faults));
    }

    [Fact]
    public void Any_argument_of_an_scsynth_command_is_taken_or_clearly_refused()
    {
        foreach (var command in ScsynthCommands.Supported.Keys)
        {
            host.Send("/s_new", "default", 9);
            List<object?> example = command == "/s_new" ? ["default", -1, 0, 0, "freq", 440] : [9, 1, 1];
            Sweep(command, example, OddValues);
        }
        Assert.True(faults is [], string.Join('\n', faults));
    }

    [Theory]
    [InlineData("/dirt/play")]
    [InlineData("/note/play")]
    [InlineData("/set")]
    public void Any_value_of_a_note_parameter_is_taken_or_clearly_refused(string address)
    {
        foreach (var parameter in NoteParameters.All)
        {
            foreach (var odd in OddValues.Concat([parameter.Min, parameter.Max]))
                Try(address, [parameter.Name, odd]);
        }
        Assert.True(faults is [], string.Join('\n', faults));
    }

    private void Sweep(string address, List<object?> example, object?[] values)
    {
        Try(address, []);
        foreach (var odd in values)
        {
            for (var place = 0; place <= example.Count; place++)
                Try(address, [.. example.Take(place), odd, .. example.Skip(place + 1)]);
            Try(address, [.. example.Select(_ => odd)]);
        }
        Try(address, [.. example, .. Enumerable.Repeat<object>(1, 10_000)]);
    }

    private void Try(string address, object?[] arguments)
    {
        if (host.Voices == 0)
            host.Send("/note/play", "key", 60);
        var before = host.Instrument.State.Version;
        host.Send(OscData.Message(address, arguments));
        worker.Pump();
        var sound = host.Play(0.005);
        var errors = host.ReplyLines().FindAll(reply => reply.Split(' ')[0] is "/error" or "/fail");
        var fault = errors.Find(error => error.Contains("internal error") || error.Contains("out of memory"));
        if (!sound.Left.Concat(sound.Right).All(float.IsFinite))
            fault ??= "the sound is not finite";
        if (errors.Exists(error => error.Split(' ')[0] == "/error") && before != host.Instrument.State.Version)
            fault ??= "it was refused, but changed something";
        if (fault is not null)
            faults.Add($"{address} {Theory.Spelling.Shorten(Json.Write(arguments))}: {fault}");
    }
}
