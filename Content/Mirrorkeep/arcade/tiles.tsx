<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="tiles" tilewidth="16" tileheight="16" tilecount="64" columns="8">
  <image source="pictures/tiles.png" width="128" height="128" />
  <tile id="0" type="solid" />
  <tile id="1" type="solid" />
  <tile id="2" type="solid" />
  <tile id="3" type="solid" />
  <tile id="4" type="solid" />
  <tile id="5" type="solid" />
  <tile id="6" type="solid" />
  <tile id="7" type="solid" />
  <tile id="8" type="solid" />
  <tile id="9" type="solid" />
  <tile id="10" type="solid" />
  <tile id="11" type="solid" />
  <tile id="12" type="solid" />
  <tile id="13" type="solid" />
  <tile id="14" type="solid" />
  <tile id="15" type="solid" />
  <tile id="16" type="solid" />
  <tile id="17" type="solid" />
  <tile id="18" type="solid" />
  <tile id="19" type="solid" />
  <tile id="20" type="solid" />
  <tile id="21" type="solid" />
  <tile id="22" type="solid" />
  <tile id="23" type="solid" />
  <tile id="24" type="solid" />
  <tile id="25" type="solid" />
  <tile id="26" type="solid" />
  <tile id="27" type="solid" />
  <tile id="28" type="solid" />
  <tile id="29" type="solid" />
  <tile id="30" type="solid" />
  <tile id="31" type="solid" />
  <tile id="32" type="slope">
    <objectgroup draworder="index">
      <object id="1" x="0" y="16">
        <polygon points="0,0 16,-16 16,0" />
      </object>
    </objectgroup>
  </tile>
  <tile id="33" type="solid" />
  <tile id="34" type="one_way" />
  <tile id="35" type="hazard" />
  <tile id="36" type="hazard">
    <animation>
      <frame tileid="36" duration="180" />
      <frame tileid="37" duration="180" />
      <frame tileid="38" duration="180" />
      <frame tileid="39" duration="180" />
    </animation>
  </tile>
  <tile id="40" type="hazard" />
  <tile id="41" type="solid" />
  <tile id="57" type="Wick" />
  <tile id="58" type="Spark" />
  <tile id="59" type="Drip" />
  <tile id="60" type="Moth" />
  <tile id="61" type="Mushroom" />
  <wangsets>
    <wangset name="Earth" type="edge" tile="1">
      <wangcolor name="Earth" color="#58b368" tile="-1" probability="1" />
      <wangtile tileid="0" wangid="1,0,1,0,1,0,1,0" />
      <wangtile tileid="1" wangid="0,0,1,0,1,0,1,0" />
      <wangtile tileid="2" wangid="1,0,0,0,1,0,1,0" />
      <wangtile tileid="3" wangid="0,0,0,0,1,0,1,0" />
      <wangtile tileid="4" wangid="1,0,1,0,0,0,1,0" />
      <wangtile tileid="5" wangid="0,0,1,0,0,0,1,0" />
      <wangtile tileid="6" wangid="1,0,0,0,0,0,1,0" />
      <wangtile tileid="7" wangid="0,0,0,0,0,0,1,0" />
      <wangtile tileid="8" wangid="1,0,1,0,1,0,0,0" />
      <wangtile tileid="9" wangid="0,0,1,0,1,0,0,0" />
      <wangtile tileid="10" wangid="1,0,0,0,1,0,0,0" />
      <wangtile tileid="11" wangid="0,0,0,0,1,0,0,0" />
      <wangtile tileid="12" wangid="1,0,1,0,0,0,0,0" />
      <wangtile tileid="13" wangid="0,0,1,0,0,0,0,0" />
      <wangtile tileid="14" wangid="1,0,0,0,0,0,0,0" />
    </wangset>
    <wangset name="Brick" type="edge" tile="17">
      <wangcolor name="Brick" color="#58b368" tile="-1" probability="1" />
      <wangtile tileid="16" wangid="1,0,1,0,1,0,1,0" />
      <wangtile tileid="17" wangid="0,0,1,0,1,0,1,0" />
      <wangtile tileid="18" wangid="1,0,0,0,1,0,1,0" />
      <wangtile tileid="19" wangid="0,0,0,0,1,0,1,0" />
      <wangtile tileid="20" wangid="1,0,1,0,0,0,1,0" />
      <wangtile tileid="21" wangid="0,0,1,0,0,0,1,0" />
      <wangtile tileid="22" wangid="1,0,0,0,0,0,1,0" />
      <wangtile tileid="23" wangid="0,0,0,0,0,0,1,0" />
      <wangtile tileid="24" wangid="1,0,1,0,1,0,0,0" />
      <wangtile tileid="25" wangid="0,0,1,0,1,0,0,0" />
      <wangtile tileid="26" wangid="1,0,0,0,1,0,0,0" />
      <wangtile tileid="27" wangid="0,0,0,0,1,0,0,0" />
      <wangtile tileid="28" wangid="1,0,1,0,0,0,0,0" />
      <wangtile tileid="29" wangid="0,0,1,0,0,0,0,0" />
      <wangtile tileid="30" wangid="1,0,0,0,0,0,0,0" />
    </wangset>
  </wangsets>
</tileset>
