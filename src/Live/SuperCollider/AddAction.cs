namespace LiveScales.Live.SuperCollider;

/// <summary>An add action says where a node goes. The values are scsynth's numbers.</summary>
internal enum AddAction
{
    Head,
    Tail,
    Before,
    After,
    Replace,
}
