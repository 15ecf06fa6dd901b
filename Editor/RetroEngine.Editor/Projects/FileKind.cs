namespace RetroEngine.Editor;

/// <summary>What the editor does with a file.</summary>
internal enum FileKind
{
    Scene,
    Model,
    Image,
    Sound,
    Script,
    Text,
    Other,
}
