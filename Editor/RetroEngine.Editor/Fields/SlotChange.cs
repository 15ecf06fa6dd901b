namespace RetroEngine.Editor;

/// <summary>Changes a value, given the present one. A preview shows it without making a step of the history.</summary>
internal delegate void SlotChange(Func<DataValue?, DataValue> update, bool isPreview = false);
