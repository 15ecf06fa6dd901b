namespace RetroEngine.Raster;

/// <summary>Numbered vertices.</summary>
internal interface IVertexSource
{
    int Count { get; }

    /// <summary>Overwrites the attributes that the source has.</summary>
    void Read(int index, ref InputVertex vertex);
}
