using LiveScales.Engine.Parameters;
using LiveScales.Protocol.Requests;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses at which Tidal and Strudel reach SuperDirt.</summary>
internal static class DirtAddresses
{
    /// <summary>SuperDirt has keys of these names with other meanings, so they are not taken as they stand.</summary>
    public static readonly NoteParameter[] TranslatedParameters =
    [
        CommonParameters.Freq, CommonParameters.Key, CommonParameters.Degree, CommonParameters.Octave,
        CommonParameters.Dur, CommonParameters.Amp, CommonParameters.Velocity, CommonParameters.Pan,
        CommonParameters.Voice, CommonParameters.Id, CommonParameters.Cut,
    ];

    public static readonly ControlAddress Play = new("/dirt/play", "Plays an event from Tidal or Strudel.",
        "s formant n 4 live 1 vowel o delta 0.5",
        Argument.Unparsed("KEY VALUE", "As for SuperDirt. With `live 1`, `n` is a degree of the live scale."))
    {
        IsForPart = true,
    };

    public static readonly ControlAddress Handshake = new("/dirt/handshake",
        "Tells Tidal which control buses it may use.", "");
}
