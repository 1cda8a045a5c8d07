using LiveScales.Midi.Ports;
using LiveScales.Midi.Routes;

namespace LiveScales.Midi.Tests;

/// <summary>FIFOs stand in for the kernel's devices, in a folder laid out as Linux does it.</summary>
public sealed class RawPortTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly RecordingListener listener = new();
    private readonly CountingRoute counter = new();

    public void Dispose() => scratch.Dispose();

    [Needs("mkfifo")]
    public void Writers_to_a_fifo_come_and_go_without_ending_their_notes()
    {
        var path = Plug(1, "Keys", "Input 0");
        using var inputs = Start("Keys");
        Send(path, "903C40 3E");
        listener.Expect("2:903C40");
        // The watcher looks twice, from start to end, while the FIFO has no writer.
        var polls = counter.Polls;
        Wait.Until(() => counter.Polls >= polls + 3);
        Send(path, "41 F07E01F7");
        listener.Expect("2:903E41", "2:F07E01F7");
        inputs.Dispose();
        listener.Expect("2:closed");
    }

    [Needs("mkfifo")]
    public void A_fifo_replaced_in_an_instant_is_opened_again()
    {
        var path = Fifo("keys");
        using var inputs = Start(path);
        File.Move(Fifo("new"), path, overwrite: true);
        listener.Expect("2:closed");
        Wait.Until(() => listener.Reports.Count == 3);
        Send(path, "C001");
        listener.Expect("2:C001");
    }

    [Needs("mkfifo")]
    public void Auto_follows_keyboards_in_and_out_and_leaves_other_ports_alone()
    {
        var piano = Plug(1, "Piano", "Input 0");
        Plug(2, "Midi Through", "Input 0");
        Plug(3, "Sound module", "Output 0");
        using var inputs = Start("auto");
        Assert.Equal([$"Piano ({piano})"], inputs.Names);

        var pads = Plug(0, "Pads", "Input 0");
        Wait.Until(() => inputs.Names.Count == 2);
        File.Delete(piano);
        listener.Expect("2:closed");
        Send(pads, "992440");
        listener.Expect("3:992440");

        Wait.Until(() => inputs.Names.Count == 1);
        Plug(1, "Piano", "Input 0");
        Wait.Until(() => inputs.Names.Count == 2);
        Send(piano, "903C40");
        listener.Expect("2:903C40");
    }

    [Needs("mkfifo")]
    public void A_keyboard_gets_its_own_number_back_and_a_new_one_inherits_nobodys()
    {
        string[] both = [Plug(1, "Piano", "Input 0"), Plug(2, "Pads", "Input 0")];
        using var inputs = Start("auto");
        Array.ForEach(both, File.Delete);
        Wait.Until(() => inputs.Names.Count == 0);
        listener.Received.Clear();

        var organ = Plug(0, "Organ", "Input 0");
        var pads = Plug(2, "Pads", "Input 0");
        Wait.Until(() => inputs.Names.Count == 2);
        Send(pads, "C001");
        listener.Expect("3:C001");
        Send(organ, "C002");
        listener.Expect("4:C002");
    }

    [Needs("mkfifo")]
    public void A_name_opens_only_its_port_and_an_absent_one_lists_those_present()
    {
        var piano = Plug(1, "Piano", "Input 0");
        var pads = Plug(2, "Pads", "Input 0");
        using (var inputs = Start("pIANO"))
            Assert.Equal([$"Piano ({piano})"], inputs.Names);
        using (var inputs = Start("none"))
            Assert.Empty(inputs.Names);
        foreach (var absent in new[] { "Organ", scratch.PathOf("organ") })
        {
            Assert.Equal($"there is no MIDI input '{absent}'; present: 'Piano ({piano})', 'Pads ({pads})'",
                Assert.Throws<IOException>(() => Start(absent)).Message);
        }
    }

    [Needs("mkfifo")]
    public void A_keyboard_on_two_routes_is_opened_once_and_a_fifteenth_is_refused_once()
    {
        for (var card = 10; card < 25; card++)
            Plug(card, "Keys", "Input 0");
        using var inputs = Start("auto", new SystemRoutes(Route(), Route()));
        // The first listing is the start, and by the fourth the refused keyboard has been tried twice more.
        Wait.Until(() => counter.Listings >= 4);
        Assert.Equal(14, inputs.Names.Distinct().Count());
        Assert.Single(listener.Reports, line => line.Contains("would not open: 14 are open already"));
    }

    [Needs("mkfifo")]
    public void Watching_makes_no_garbage()
    {
        var absent = new RawRoute(scratch.PathOf("absent"));
        foreach (var text in new[] { "auto", Plug(1, "Piano", "Input 0") })
        {
            var choice = new InputSelector(text, () => null, [Route(), absent]);
            using var open = new OpenInputs(listener, listener.Reports.Enqueue);
            open.Update(choice.Find(required: true), required: true);
            Action look = () =>
            {
                choice.Fingerprint();
                open.NeedsUpdate();
            };
            look();
            Assert.Equal(0, Allocation.Of(look));
        }
    }

    [Needs("mkfifo")]
    public void An_output_opens_before_its_reader_by_path_or_by_name()
    {
        var path = Plug(1, "Sound module", "Output 0");
        using var byPath = MidiOutputs.Open(path, []);
        byPath.Send([0x90, 0x3C, 0x40]);
        using var inputs = Start(path);
        using var byName = MidiOutputs.Open("module", [Route()]);
        byName.Send([0xF0, 0x7E, 0xF7]);
        listener.Expect("2:903C40", "2:F07EF7");
        var error = Assert.Throws<IOException>(() => MidiOutputs.Open("organ", [Route()]));
        Assert.Contains("present: 'Sound module", error.Message);
    }

    [Needs("mkfifo")]
    public void An_ordinary_file_is_no_port_and_is_left_as_it_was()
    {
        var path = scratch.Write("song.mid", "MThd");
        Assert.Contains("not a MIDI device", Assert.Throws<IOException>(() => Start(path)).Message);
        Assert.Contains("not a MIDI device", Assert.Throws<IOException>(() => MidiOutputs.Open(path, [])).Message);
        Assert.Equal("MThd", File.ReadAllText(path));
    }

    private static void Send(string path, string hex)
    {
        using var writer = new RawOutput(path);
        writer.Send(Convert.FromHexString(hex.Replace(" ", "")));
    }

    private RawRoute Route() => new(scratch.Folder, scratch.Folder);

    private MidiInputs Start(string choice, SystemRoutes? routes = null) =>
        MidiInputs.Start(choice, listener, listener.Reports.Enqueue, () => counter, routes ?? new(Route()));

    private string Plug(int card, string name, string direction)
    {
        Directory.CreateDirectory(scratch.PathOf($"card{card}"));
        scratch.Write($"card{card}/midi0", $"{name}\n\n{direction}\n  Bytes: 0\n");
        return Fifo($"midiC{card}D0");
    }

    private string Fifo(string name)
    {
        using var mkfifo = new OutsideProgram("mkfifo", [scratch.PathOf(name)]);
        Assert.Empty(mkfifo.Finish());
        return scratch.PathOf(name);
    }
}
