using LiveScales.Theory.Lyrics;
using LiveScales.Theory.Lyrics.Dictionary;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Theory.Tests.Lyrics;

public class PronouncerTests
{
    [Theory]
    [InlineData("Hal-le-lu-jah!", "hɑ lɛ luː jɑ")]
    [InlineData("hal - le -- lu - jah", "hɑ lɛ luː jɑ")]
    [InlineData("A-MAZ-ING grace", "ə meɪ zɪŋ gɹeɪs")]
    [InlineData("ev-'ry ev-er-y", "ɛv ɹiː ɛ və ɹiː")]
    [InlineData("lit-tle sing-ing fly-ing a-round", "lɪ tʰəl sɪŋ ɪŋ flaɪ ɪŋ ə ɹaʊnd")]
    [InlineData("blessed bless-ed", "blɛst blɛ sɪd")]
    [InlineData("fire fi-re", "faɪɹ faɪ ɝ")]
    [InlineData("tea tree stay cat", "tʰiː tʰɹiː steɪ kʰæt")]
    [InlineData("heav’n o'er singin' lov'd 'love' wan-der-eth", "hɛvn ɔɹ sɪŋɪn lʌvd lʌv wɑn də ɹɪθ")]
    [InlineData("looove aaah mmm la-la-la", "lʌv ɑ m lɑ lɑ lɑ")]
    [InlineData("“café,” naïve — and/or", "kʰəfeɪ naɪiːv ænd ɔɹ")]
    [InlineData("2 21 4ever 1st 10,000 &", "tʰuː tʰwɛntʰiːwʌn fɔɹɛvɝ fɝst tʰɛnθaʊzənd ænd")]
    [InlineData("night _ _ my~own", "nä ä aɪt maɪoʊn")]
    [InlineData("a-maz- _ -ing a-maz__ing", "ə meː eɪ zɪŋ ə meː eː eɪ zɪŋ")]
    [InlineData("Glo-o-o-ri-a go-o home", "glɔ ɔ ɔ ɹiː ə goː oʊ hoʊm")]
    [InlineData("/HH AH0 L OW1/ [t ay m] /hə-loʊ/ /rɛd/", "həloʊ tʰaɪm hə loʊ ɹɛd")]
    [InlineData("bril-lig toves", "bɹɪ lɪg tʰoʊvz")]
    public void English_is_looked_up_by_whole_words_and_then_divided(string line, string expected) =>
        Assert.Equal(expected, Sing(line, Language.En));

    [Theory]
    [InlineData("la", "in ex-cel-sis A-gnus gra-ti-a", "in ek ʃel sis a ɲus gɾa tsi a")]
    [InlineData("la", "Ie-su cæ-li mi-hi al-le-lu-ia", "je zu tʃe li mi ki al le lu ja")]
    [InlineData("la", "qui san-guis lau-da Is-ra-el sus-ci-pe", "kwi saŋ gwis law da is ɾa el su ʃi pe")]
    [InlineData("it", "las-cia ch'io pian-ga fi-glio so-gno", "la ʃa kio pjaŋ ga fi ʎo so ɲo")]
    [InlineData("it", "mio cuo-re più Lu-ci-a piz-za guer-ra", "mio kwo ɾe pju lu tʃi a pit tsa gwe ra")]
    [InlineData("it", "piu\u0300 3", "pju tɾe")]
    [InlineData("es", "cie-lo co-ra-zón gui-ta-rra lla-ma", "sje lo ko ɾa son gi ta ra ja ma")]
    [InlineData("es", "ni-ño gen-te hoy y ver-güen-za na-da que~a", "ni ɲo xen te oj i beɾ gwen sa na ða kea")]
    [InlineData("solfege", "do re mi fa sol la ti", "do ɾe mi fa sol la ti")]
    [InlineData("sargam", "sa re ga ma pa dha ni", "sa ɾe ga ma pa dha ni")]
    public void Other_languages_are_read_by_rule(string code, string line, string expected) =>
        Assert.Equal(expected, Sing(line, Enum.Parse<Language>(code, ignoreCase: true)));

    [Theory]
    [InlineData("xkcd", "it has no vowel")]
    [InlineData("Гос-по-ди", "it is not written in Latin letters")]
    [InlineData("supercalifragilisticexpialidociousness", "one note can sing only 31 sounds")]
    public void A_word_that_cannot_be_pronounced_is_named_and_keeps_its_notes(string word, string reason)
    {
        var lyric = Pronouncer.Shipped.PronounceLine($"we {word} go", Language.En);

        Assert.Equal($"cannot pronounce '{word}': {reason}", Assert.Single(lyric.Faults));
        Assert.Equal(["wiː", .. word.Split('-').Select(_ => ""), "goʊ"], IpaOf(lyric));
    }

    [Fact]
    public void Syllables_that_come_one_to_a_note_are_sung_as_in_their_line_once_they_have_their_context()
    {
        var lyrics = WordContext.AddTo(["a-", "maz-", "_", "ing", "grace", "_", "hal-", "le", "-lu-", "jah"]);

        var notes = lyrics.SelectMany(lyric => IpaOf(Pronouncer.Shipped.PronounceNote(lyric, Language.En)));

        Assert.Equal(Sing("a-maz- _ ing grace _ hal-le-lu-jah", Language.En), string.Join(' ', notes));
    }

    [Fact]
    public void Every_pair_of_phonemes_is_read_back_as_it_was_written()
    {
        foreach (var first in Enum.GetValues<Phoneme>())
        {
            foreach (var second in Enum.GetValues<Phoneme>())
                Assert.Equal([first, second], IpaText.Read(IpaText.Write([first, second]), isEnglish: false));
        }
    }

    [Fact]
    public void Any_text_has_the_same_notes_in_every_language_and_none_is_too_long()
    {
        string[] pieces =
        [
            "a", "e", "y", "r", "n", "s", "th", "c", "g", "qu", "love", "ing", "ed", "È", "ñ", "ü", "æ", "\u0301", "'",
            "’", " ", " ", "-", "-", "_", "~", "/", "[", "]", "{", "}", ",", "1", "000", "&", "ə", "AA1", "日", "\uD83C",
            "\n", "\0",
        ];
        var random = new Random(1);
        var texts = Enumerable.Range(0, 300).Select(_ => string.Concat(random.GetItems(pieces, random.Next(15))));

        Assert.All(texts, text =>
        {
            foreach (var language in Enum.GetValues<Language>())
            {
                var line = Pronouncer.Shipped.PronounceLine(text, language).Notes;
                var note = Assert.Single(Pronouncer.Shipped.PronounceNote(text, language).Notes);
                Assert.Equal(LyricParser.RangesOfNotes(text).Count, line.Count);
                Assert.All(line.Append(note), each => Assert.InRange(each.Count, 0, Pronunciation.MostPhonemes));
            }
        });
    }

    /// <summary>A guess is right if its sounds are those of one of the word's entries, whatever the stress.</summary>
    [Fact]
    public void Most_words_that_are_held_out_of_the_dictionary_are_guessed_exactly()
    {
        var lines = PronouncingDictionary.ReadShippedText().Split('\n');
        var words = lines.Select(WordOf).Distinct().Where(word => word != "" && word.All(char.IsAsciiLetterLower));
        var heldOut = words.Where((_, index) => index % 400 == 0).ToHashSet();
        var guesser = new AnalogyGuesser(new(string.Join('\n', lines.Where(line => !heldOut.Contains(WordOf(line))))));

        var right = heldOut.Count(word => PronouncingDictionary.Shipped.Find(word).Select(SoundsOf)
            .Contains(SoundsOf(guesser.Guess(word, beginsWord: true, endsWord: true))));

        Assert.InRange((double)right / heldOut.Count, 0.62, 0.9);

        static string WordOf(string line) => line.Split(' ', '(')[0];

        static string SoundsOf(LetterSound[] letters) =>
            string.Join(' ', letters.SelectMany(letter => letter.Sounds)).Replace("AXR", "ER").Replace("AX", "AH");
    }

    private static IEnumerable<string> IpaOf(PronouncedLyric lyric) =>
        lyric.Notes.Select(note => IpaText.Write([.. note]));

    private static string Sing(string line, Language language)
    {
        var lyric = Pronouncer.Shipped.PronounceLine(line, language);
        Assert.Empty(lyric.Faults);
        return string.Join(' ', IpaOf(lyric));
    }
}
