namespace LiveScales.Theory.Lyrics.Dictionary;

/// <summary>
/// These are the sounds of the dictionary, by their names in ARPAbet. The vowels come first. Stress matters to a singer
/// only where it changes a vowel, so the unstressed AH and ER have ARPAbet's own names for them.
/// </summary>
internal enum Arpabet : byte
{
    None,
    AA, AE, AH, AO, AW, AX, AXR, AY, EH, ER, EY, IH, IY, OW, OY, UH, UW,
    B, CH, D, DH, F, G, HH, JH, K, L, M, N, NG, P, R, S, SH, T, TH, V, W, Y, Z, ZH,
}
