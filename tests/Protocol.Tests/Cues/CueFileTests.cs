using LiveScales.Osc;
using LiveScales.Protocol.Cues;

namespace LiveScales.Protocol.Tests.Cues;

public class CueFileTests
{
    [Fact]
    public void A_cue_may_have_a_minus_sign_and_wide_digits()
    {
        var cue = Assert.Single(CueFile.Parse("test.cues", "３ /query/list/reverse ２ −１９．５"));

        Assert.Equal(3, cue.Seconds);
        Assert.Equal([2.0, -19.5], OscData.ArgumentsOf(OscMessage.From(cue.Message)));
    }
}
