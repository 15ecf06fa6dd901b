namespace RetroEngine;

/// <summary>Fills a builder from a file that is not a scene file, such as a model or a map.</summary>
internal delegate void SceneImporter(SceneBuilder scene, AssetContext file);
