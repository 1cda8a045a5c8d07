using LiveScales.Audio.Jack;
using LiveScales.Host.Cli;
using LiveScales.Midi.Routes;

namespace LiveScales.Host.Tests.Cli;

[Collection(NativeEnvironment.Collection)]
public class DevicesCommandTests
{
    [Needs("jackd", "pulseaudio", "pactl")]
    public void The_devices_command_lists_what_is_there_and_explains_what_is_not()
    {
        using var jack = new JackServer(44100);
        using var pulse = new PulseServer();
        NativeEnvironment.Set(JackServer.Variable, jack.Name);
        NativeEnvironment.Set("SDL_AUDIO_DRIVER", "pulseaudio");
        NativeEnvironment.Set("PULSE_SERVER", pulse.Address);
        using (var piano = new JackClient("piano"))
        {
            piano.Register("capture", LibJack.MidiType, LibJack.IsOutput | LibJack.IsPhysical);
            Assert.Equal(0, LibJack.jack_activate(piano.Handle));
            Assert.Matches(@"(?s)system \(2 channels, 44100 Hz.*TestSpeakers.*piano:capture \*", Devices());
        }

        jack.Dispose();
        pulse.Stop();
        Assert.Matches("(?s)`jackd -d alsa`.*no sound device.*install or start.*Plug in a keyboard", Devices());
    }

    private static string Devices()
    {
        using var scratch = new Scratch();
        using var text = new StringWriter();
        DevicesCommand.Print(text, [new RawRoute(scratch.PathOf("absent"))]);
        return text.ToString();
    }
}
