using System.CommandLine;
using System.Net;
using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Host.Serving;
using LiveScales.Live.Access;
using LiveScales.Protocol.Clients;

namespace LiveScales.Host.Cli;

/// <summary>Makes the options that more than one command has.</summary>
internal static class CommonOptions
{
    public static Option<int> Port(string description, int least = 1) =>
        Whole("--port", description, OscClient.DefaultPort, least, ushort.MaxValue);

    public static Option<int> Rate(string description) =>
        Whole("--rate", description, 48000, Synth.LowestRate, Synth.HighestRate);

    public static Option<int> Channels() => Whole(
        "--channels", "How many output channels there are. Each part plays on one pair of them.",
        AudioBuffer.Stereo, AudioBuffer.Stereo, AudioBuffer.MostChannels);

    public static Option<int> Voices() =>
        Whole("--voices", "How many can sound before the oldest is stolen.", Synth.DefaultVoices, 1, Synth.MostVoices);

    public static Option<string> Stems() => new("--stems")
    {
        Description = "A folder for NAME.wav of each part and effects.wav, which add up to the mix.",
        HelpName = "DIR",
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (string.IsNullOrWhiteSpace(text))
                result.AddError($"--stems must name a folder, not '{text}'.");
            return text;
        },
    };

    public static Option<string> Scl() => new("--scl")
    {
        Description = "A tuning file to start in: .scl, .ascl, .tun or a plain list.",
        HelpName = "FILE",
    };

    public static Option<string> Kbm() => new("--kbm")
    {
        Description = "A Scala keyboard map for that tuning.",
        HelpName = "FILE",
    };

    /// <summary>Makes <c>--web</c>, whose value is negative for <c>off</c>, since a parser may not give null.</summary>
    public static Option<int> Web() => new("--web")
    {
        Description = "The port of the page; 0 takes any free one.",
        HelpName = "PORT|off",
        DefaultValueFactory = _ => PageAddress.DefaultPort,
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (!ushort.TryParse(text, out var port) && text != "off")
                result.AddError($"--web must be off, or a port from 0 to {ushort.MaxValue}, not '{text}'.");
            return text == "off" ? -1 : port;
        },
    };

    public static Option<int> Whole(string name, string description, int usual, int least, int most) => new(name)
    {
        Description = description,
        HelpName = "N",
        DefaultValueFactory = _ => usual,
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (!int.TryParse(text, out var value) || value < least || value > most)
                result.AddError($"{name} must be a whole number from {least} to {most}, not '{text}'.");
            return value;
        },
    };

    public static Option<string[]> Trusted()
    {
        var option = new Option<string[]>("--trust")
        {
            Description = "Lets another machine, or a network, run code and use files. Repeatable.",
            HelpName = "ADDRESS",
        };
        option.Validators.Add(result =>
        {
            var wrong = result.Tokens.FirstOrDefault(token => TrustedNetworks.Parse(token.Value) is null)?.Value;
            if (wrong is not null)
                result.AddError($"--trust must be an IP address or a network such as 192.168.1.0/24, not '{wrong}'.");
        });
        return option;
    }

    public static Option<IPAddress> Address(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "ADDRESS",
        DefaultValueFactory = _ => IPAddress.Loopback,
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (!IPAddress.TryParse(text, out var address) && text != "localhost")
                result.AddError($"{name} must be an IP address such as 127.0.0.1, not '{text}'.");
            return address ?? IPAddress.Loopback;
        },
    };
}
