namespace RetroEngine.Assets;

/// <summary>What a point does in its contour.</summary>
internal enum PointKind
{
    OnCurve,

    /// <summary>The control of a quadratic curve. Between two in a row, the curve passes through the middle.</summary>
    Quadratic,

    /// <summary>One of the two controls of a cubic curve, which lie between two points on the curve.</summary>
    Cubic,
}

/// <summary>A point of a glyph's closed contours.</summary>
internal readonly record struct OutlinePoint(Vector2 Position, PointKind Kind, bool EndsContour = false);
