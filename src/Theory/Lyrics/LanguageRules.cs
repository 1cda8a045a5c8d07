using LiveScales.Theory.Phonetics;

namespace LiveScales.Theory.Lyrics;

/// <summary>These are the spelling rules of each language but English.</summary>
internal static class LanguageRules
{
    private static readonly SpellingRules Latin = new(Language.La,
    [
        ("[ao][eé]", "e"),
        ("au", "aw"),
        ("(?<=^|^h|V-?)(?<!qu)i(?=V)", "j"),
        ("(?<=n-?)gu(?=V)", "gw"),
        ("x-?c(?=E|[ao]e)", "kʃ"),
        ("(?<=^e-?)x(?=-?h?V)", "gz"),
        ("x(?=-?s)", "k"),
        ("s-?c(?=E|[ao]e)", "ʃ"),
        ("c(?=-?c(E|[ao]e))", "tʃ"),
        ("c(?=E|[ao]e)", "tʃ"),
        ("g-?n", "ɲ"),
        ("g(?=E|[ao]e)", "dʒ"),
        ("(?<=.)(?<![stx]-?)t(?=i-?V)", "t s"),
        ("(?<=^[mn]i-?)h(?=-?i)", "k"),
        ("(?<=V-?)s(?=-?V)", "z"),
        ("z", "d z"),
    ]);

    private static readonly SpellingRules Italian = new(Language.It,
    [
        // The i of "mio" and the u of "tuo" are held, though elsewhere they glide to the vowel after them.
        ("(?<=^[^aeiou-]*)i(?=[aeo]$)", "i"),
        ("(?<=^[^aeiou-]*)u(?=[aeio]$)", "u"),
        ("(?<=[cg]|g-?l)i(?=V)", ""),
        ("i(?=V)|(?<=V)(?<![qg]u)i", "j"),
        ("u(?=V)|(?<=[ae])u", "w"),
        ("s-?c(?=E)", "ʃ"),
        ("c(?=E|-?cE)", "tʃ"),
        ("g-?l(?=[ií])", "ʎ"),
        ("g-?n", "ɲ"),
        ("g(?=E|-?gE)", "dʒ"),
        ("(?<=V-?)s(?=-?V)|s(?=-?[bdglmnrv])", "z"),
        ("^z", "d z"),
        ("z(?=-?z)", "t"),
        ("z", "t s"),
    ]);

    private static readonly SpellingRules Spanish = new(Language.Es,
    [
        ("qu(?=E)", "k"),
        ("gu(?=E)", "g"),
        ("(?<=V)y", "j"),
        ("i(?=[aeouáéóú])|(?<=[aeoáéó])i", "j"),
        ("[uü](?=[aeioáéíó])|(?<=[aeoáéó])u", "w"),
        ("c-?h", "tʃ"),
        ("c(?=E)|z", "s"),
        ("g(?=E)|j", "x"),
        ("l-?l", "j"),
        ("(?<=V-?|r-?)d", "ð"),
        ("n(?=-?[bpv])", "m"),
        ("(?<=[lns]-?)r", "r"),
        ("v", "b"),
        ("^x", "s"),
    ]);

    private static readonly SpellingRules Solfege = new(Language.Solfege, [("ay", "e"), ("r", "ɾ")]);

    private static readonly SpellingRules Sargam = new(Language.Sargam,
        [("aa", "a"), ("ee", "i"), ("h(?=V)", "h"), ("r", "ɾ")]);

    public static SpellingRules Of(Language language) => language switch
    {
        Language.La => Latin,
        Language.It => Italian,
        Language.Es => Spanish,
        Language.Solfege => Solfege,
        Language.Sargam => Sargam,
        _ => throw new ArgumentException($"{language} is not pronounced by rule.", nameof(language)),
    };
}
