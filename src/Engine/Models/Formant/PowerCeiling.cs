using LiveScales.Engine.Dsp;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Formant;

/// <summary>The ceiling is the most power that a limiter allows, as a multiple of what was asked for.</summary>
[AudioThread]
internal static class PowerCeiling
{
    private const float ForSoloist = 2.4f;

    /// <summary>Singers in unison get less room, since they also swell by adding up.</summary>
    private const float InUnison = 1.4f;

    /// <summary>Has a voice's power limited for the rest of its note, by the limiter whose rows begin at one.</summary>
    public static void Apply(ModelVoice voice, Row limiter)
    {
        var isSolo = voice.Settings[CommonParameters.Unison] == 1 || voice.Settings[CommonParameters.Spread] == 0;
        voice.Lane[limiter + LimiterRows.PerPowerCeiling] = 1 / (isSolo ? ForSoloist : InUnison);
        voice.Lane.RequestPlan(voice.Now);
    }
}
