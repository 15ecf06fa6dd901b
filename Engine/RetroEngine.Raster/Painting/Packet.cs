namespace RetroEngine.Raster;

/// <summary>
/// The set-up of a packet of triangles: a row of <see cref="Size"/> words for each quantity below, and a column for
/// each triangle. Set-up writes whole rows as vectors; the pixel stages read down one triangle's column.
/// </summary>
internal static class Packet
{
    public const int Size = 32;

    /// <summary>
    /// The pixel that x and y are measured from. No scissor or band moves it, so none changes a value.
    /// </summary>
    public const int OriginX = 0;
    public const int OriginY = OriginX + Size;

    /// <summary>
    /// The pixels of this band that the triangle may show in; the right and the top are just outside.
    /// </summary>
    public const int Left = OriginY + Size;
    public const int Right = Left + Size;
    public const int Bottom = Right + Size;
    public const int Top = Bottom + Size;

    /// <summary>Negative when the triangle has to be covered by spans, however narrow it is.</summary>
    public const int NeedsSpans = Top + Size;

    /// <summary>
    /// Where the box of its blocks starts among the painter's boxes, or -1 for spans; and its blocks.
    /// </summary>
    public const int Box = NeedsSpans + Size;
    public const int Blocks = Box + Size;

    /// <summary>The first of those blocks: its x and y from the origin, and its offset in the framebuffer.</summary>
    public const int FirstX = Blocks + Size;
    public const int FirstY = FirstX + Size;
    public const int FirstOffset = FirstY + Size;

    /// <summary>Snapped x and y of each corner.</summary>
    public const int Snapped = FirstOffset + Size;

    /// <summary>Each edge function at the pixel of the first block where it is greatest.</summary>
    public const int BestEdges = Snapped + 6 * Size;

    // Planes: the value at the origin, and its change along x and along y. Edges start from the first block instead.
    public const int Edge0 = BestEdges + 3 * Size;
    public const int Edge1 = Edge0 + 3 * Size;
    public const int Edge2 = Edge1 + 3 * Size;
    public const int Depth = Edge2 + 3 * Size;

    /// <summary>The weights of corners B and C, each over its w, and 1 / w itself.</summary>
    public const int WeightB = Depth + 3 * Size;
    public const int WeightC = WeightB + 3 * Size;
    public const int InverseW = WeightC + 3 * Size;

    /// <summary>The 1 / w of corners B and C, as a share of corner A's.</summary>
    public const int CornerW = InverseW + 3 * Size;

    // Attributes: the value at corner A, and the differences to B and to C.
    public const int RedBlue = CornerW + 2 * Size;
    public const int GreenAlpha = RedBlue + 3 * Size;
    public const int U = GreenAlpha + 3 * Size;
    public const int V = U + 3 * Size;
    public const int Fog = V + 3 * Size;
    public const int Q = Fog + 3 * Size;
    public const int Specular = Q + 3 * Size;

    /// <summary>Four attributes each.</summary>
    public const int Normal = Specular + 6 * Size;
    public const int Eye = Normal + 12 * Size;
    public const int Coverage = Eye + 12 * Size;

    public const int Words = Coverage + 12 * Size;

    /// <summary>From one attribute or plane to the next.</summary>
    public const int Next = 3 * Size;
}
