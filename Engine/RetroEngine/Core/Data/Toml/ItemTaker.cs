namespace RetroEngine;

/// <summary>Takes an item of a top-level list while the file is still being read, or declines it.</summary>
internal delegate bool ItemTaker(DataTable soFar, string key, DataValue item);
