namespace RetroEngine.Editor;

/// <summary>One key of project.toml, as the settings page shows it.</summary>
/// <param name="Key">Its dotted path.</param>
/// <param name="Shape">What it may be.</param>
/// <param name="Default">What the game takes when the file does not set it.</param>
/// <param name="Summary">Its tooltip.</param>
internal sealed record ProjectSetting(string Key, FieldShape Shape, DataValue? Default, string Summary);
