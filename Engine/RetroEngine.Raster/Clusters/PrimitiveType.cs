namespace RetroEngine.Raster;

/// <summary>How a run of vertices is joined up.</summary>
public enum PrimitiveType
{
    /// <summary>Each vertex is a point.</summary>
    Points,

    /// <summary>Each pair is a line.</summary>
    Lines,

    /// <summary>A closed chain of lines.</summary>
    LineLoop,

    /// <summary>An open chain of lines.</summary>
    LineStrip,

    /// <summary>Each three are a triangle.</summary>
    Triangles,

    /// <summary>Each vertex makes a triangle with the two before it.</summary>
    TriangleStrip,

    /// <summary>Each vertex makes a triangle with the one before it and the first.</summary>
    TriangleFan,

    /// <summary>Each four are a quadrilateral.</summary>
    Quads,

    /// <summary>Each pair makes a quadrilateral with the pair before it.</summary>
    QuadStrip,

    /// <summary>One convex polygon.</summary>
    Polygon,
}
