namespace RetroEngine.Raster;

/// <summary>How OpenGL generates one texture coordinate; it remembers both planes.</summary>
internal record struct GlTexGen(TexCoordSource Source, Vector4 ObjectPlane, Vector4 EyePlane);
