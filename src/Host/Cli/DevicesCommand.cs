using System.CommandLine;
using LiveScales.Audio;
using LiveScales.Audio.Jack;
using LiveScales.Audio.RealTime;
using LiveScales.Midi.Routes;

namespace LiveScales.Host.Cli;

/// <summary>Lists sound outputs and MIDI ports, and tells how to get whatever is missing.</summary>
internal static class DevicesCommand
{
    private const string NoPorts = "none";

    public static Command Create()
    {
        var command = new Command("devices", "List sound outputs and MIDI ports, and tell how to get what is missing.");
        command.SetAction(parsed =>
        {
            using var system = new SystemRoutes();
            Print(parsed.InvocationConfiguration.Output, system.All);
        });
        return command;
    }

    public static void Print(TextWriter output, IReadOnlyList<ISystemRoute> routes)
    {
        using var jack = TryJoinJack();
        output.WriteLine("Sound outputs (--audio KIND, --device NAME)");
        PrintSection(output, "jack", jack is null ? [JackAdvice()] : JackOutputs(jack));
        PrintSection(output, "system", SystemOutputs());
        PrintSection(output, "null", ["Always there. It keeps time and can record, but makes no sound."]);

        output.WriteLine("\nMIDI inputs (--midi NAME; * marks a keyboard, for --midi auto)");
        if (jack is not null)
            PrintSection(output, "JACK", JackMidiRoute.PortsOf(jack, LibJack.IsOutput).Select(NameWithKeyboardMark));
        foreach (var route in routes)
            PrintSection(output, route.Name, route.Sources().Select(NameWithKeyboardMark), route.Missing ?? NoPorts);

        output.WriteLine("\nMIDI outputs");
        if (jack is not null)
            PrintSection(output, "JACK", JackMidiRoute.PortsOf(jack, LibJack.IsInput).Select(port => port.Name));
        foreach (var route in routes)
            PrintSection(output, route.Name, route.Destinations().Select(port => port.Name));

        if (!GrantsRealTime())
            output.WriteLine($"\nReal-time priority is refused, so a busy machine may click.{RealTimeAdvice()}");
    }

    private static void PrintSection(
        TextWriter output, string title, IEnumerable<string> lines, string ifEmpty = NoPorts)
    {
        output.WriteLine($"  {title}");
        // A device chooses its own name, which must not be able to drive the terminal.
        foreach (var line in lines.DefaultIfEmpty(ifEmpty))
            output.WriteLine($"    {string.Concat(line.Select(letter => char.IsControl(letter) ? '?' : letter))}");
    }

    private static string NameWithKeyboardMark(MidiPort port) => port.IsKeyboard ? $"{port.Name} *" : port.Name;

    private static JackClient? TryJoinJack()
    {
        try
        {
            return new JackClient($"{MidiPort.OwnClient}-devices");
        }
        catch (IOException)
        {
            return null;
        }
    }

    private static IEnumerable<string> JackOutputs(JackClient jack)
    {
        var format = $"{jack.SampleRate} Hz, {jack.BlockFrames} frames";
        return jack.Ports(LibJack.AudioType, LibJack.IsInput).CountBy(JackClient.ClientOf)
            .Select(client => $"{client.Key} ({client.Value} channels, {format})");
    }

    private static IEnumerable<string> SystemOutputs()
    {
        var advice = OperatingSystem.IsLinux()
            ? "Plug one in, and install or start PipeWire, PulseAudio or ALSA (pipewire-audio, pulseaudio, libasound2)."
            : "Plug one in, or enable one in the system's sound settings.";
        try
        {
            return AudioOutputs.SystemDevices() is [_, ..] devices ? devices : ["There is no sound device.", advice];
        }
        catch (IOException error)
        {
            return [$"{char.ToUpperInvariant(error.Message[0])}{error.Message[1..]}.", advice];
        }
    }

    private static string JackAdvice() => (LibJack.TryLoad(), OperatingSystem.IsLinux()) switch
    {
        (true, true) => "No server is running. Start one with `jackd -d alsa` or QjackCtl, or run under `pw-jack`.",
        (true, false) => "No server is running. Start one with QjackCtl.",
        (false, true) => "Not installed. It is optional; the package is jackd2 or pipewire-jack.",
        (false, false) => "Not installed. It is optional; get it from jackaudio.org.",
    };

    private static string RealTimeAdvice() => OperatingSystem.IsLinux()
        ? "\nPut `@audio - rtprio 95` in /etc/security/limits.d/audio.conf, join the group audio, and log in again."
        : "";

    private static bool GrantsRealTime()
    {
        var granted = false;
        var trial = new Thread(() => granted = RealTimePriority.Request(blockSeconds: 0.003));
        trial.Start();
        trial.Join();
        return granted;
    }
}
