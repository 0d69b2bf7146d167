<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>QObject</name>
    <message>
        <source>Resistivity (Ωm)</source>
        <translation>电阻率 (Ωm)</translation>
    </message>
    <message>
        <source>Terrain factor</source>
        <translation>地形系数</translation>
    </message>
    <message>
        <source>IP</source>
        <translation>激电</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖度</translation>
    </message>
    <message>
        <source>Normalized full gradient</source>
        <translation>归一化总梯度</translation>
    </message>
    <message>
        <source>vertical exaggeration ×%1</source>
        <translation>垂向放大 ×%1</translation>
    </message>
    <message>
        <source>Distance (m)</source>
        <translation>距离 (m)</translation>
    </message>
    <message>
        <source>Elevation (m)</source>
        <translation>高程 (m)</translation>
    </message>
    <message>
        <source>Median depth (m)</source>
        <translation>中值深度 (m)</translation>
    </message>
    <message>
        <source>Terrain and electrodes</source>
        <translation>地形与电极</translation>
    </message>
    <message>
        <source>East of the survey&apos;s centre (m)</source>
        <translation>测区中心以东 (m)</translation>
    </message>
    <message>
        <source>North (m)</source>
        <translation>以北 (m)</translation>
    </message>
    <message>
        <source>Cancelled; nothing was written.</source>
        <translation>已取消，未写入任何内容。</translation>
    </message>
    <message>
        <source>There is not enough memory for this job; make it smaller.</source>
        <translation>内存不足，请减小任务规模。</translation>
    </message>
    <message>
        <source>Internal error, please report it: %1</source>
        <translation>内部错误，请反馈：%1</translation>
    </message>
    <message>
        <source>Plan a survey</source>
        <translation>测量设计</translation>
    </message>
    <message>
        <source>Import, check and export</source>
        <translation>导入、检查与导出</translation>
    </message>
    <message>
        <source>Resistivity and IP</source>
        <translation>电阻率与激电</translation>
    </message>
    <message>
        <source>Self-potential and mise-à-la-masse</source>
        <translation>自然电位与充电法</translation>
    </message>
    <message>
        <source>Sections and slices</source>
        <translation>断面与切片</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>正演模拟</translation>
    </message>
    <message>
        <source>Check readings</source>
        <translation>检查观测数据</translation>
    </message>
    <message>
        <source>quality,reciprocal,repeat,error model,filter,QC</source>
        <translation>质量,互易,重复观测,误差模型,筛选,QC</translation>
    </message>
    <message>
        <source>Flags doubtful readings and estimates their errors, before inversion.</source>
        <translation>在反演之前标记可疑数据并估计其误差。</translation>
    </message>
    <message>
        <source>Largest reciprocal or repeat error (fraction)</source>
        <translation>最大互易或重复误差（小数）</translation>
    </message>
    <message>
        <source>Largest stacking error (fraction)</source>
        <translation>最大叠加误差（小数）</translation>
    </message>
    <message>
        <source>Largest geometric factor (m; 0 takes 100,000 spacings)</source>
        <translation>最大装置系数（m；0 表示 100,000 倍电极距）</translation>
    </message>
    <message>
        <source>Flag negative apparent resistivity</source>
        <translation>标记负视电阻率</translation>
    </message>
    <message>
        <source>Electrodes known to be bad (numbers, with commas)</source>
        <translation>已知的坏电极（编号，以逗号分隔）</translation>
    </message>
    <message>
        <source>Share of failed readings that makes an electrode bad</source>
        <translation>判为坏电极的不合格数据比例</translation>
    </message>
    <message>
        <source>Least error (fraction)</source>
        <translation>最小误差（小数）</translation>
    </message>
    <message>
        <source>Reciprocals do not show errors of position or of the 2D model.</source>
        <translation>互易观测反映不出点位误差和二维模型误差。</translation>
    </message>
    <message>
        <source>Error assumed without a model (fraction)</source>
        <translation>无误差模型时的假定误差（小数）</translation>
    </message>
    <message>
        <source>Checked readings</source>
        <translation>已检查的数据</translation>
    </message>
    <message>
        <source>Reciprocal pairs</source>
        <translation>互易对数</translation>
    </message>
    <message>
        <source>Flagged readings</source>
        <translation>被标记的数据</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Size of the resistance (Ω)</source>
        <translation>电阻绝对值 (Ω)</translation>
    </message>
    <message>
        <source>Error (%)</source>
        <translation>误差 (%)</translation>
    </message>
    <message>
        <source>Stacking</source>
        <translation>叠加</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>重复</translation>
    </message>
    <message>
        <source>Reciprocal</source>
        <translation>互易</translation>
    </message>
    <message>
        <source>Error model</source>
        <translation>误差模型</translation>
    </message>
    <message>
        <source>Error assigned</source>
        <translation>采用的误差</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>观测数据</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>已标记</translation>
    </message>
    <message>
        <source>Flagged readings by electrode</source>
        <translation>各电极被标记的数据</translation>
    </message>
    <message>
        <source>Electrode</source>
        <translation>电极</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>比例 (%)</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>重复观测数</translation>
    </message>
    <message>
        <source>Median reciprocal error (%)</source>
        <translation>互易误差中位数 (%)</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>测线 %1</translation>
    </message>
    <message>
        <source>Export resistivity survey</source>
        <translation>导出电阻率数据</translation>
    </message>
    <message>
        <source>RES2DINV,BERT,pyGIMLi,unified,write,save</source>
        <translation>RES2DINV,BERT,pyGIMLi,统一格式,写出,保存</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Unified (BERT, pyGIMLi)</source>
        <translation>统一格式 (BERT, pyGIMLi)</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Raw, with topography</source>
        <translation>原始数据，带地形</translation>
    </message>
    <message>
        <source>Terrain-corrected, as flat ground</source>
        <translation>地形改正后，按水平地面</translation>
    </message>
    <message>
        <source>Line to export (empty takes the first)</source>
        <translation>要导出的测线（留空取第一条）</translation>
    </message>
    <message>
        <source>Survey file</source>
        <translation>测量文件</translation>
    </message>
    <message>
        <source>Survey files</source>
        <translation>测量文件</translation>
    </message>
    <message>
        <source>Distance of the first point along the route (m)</source>
        <translation>第一个点沿路线的距离 (m)</translation>
    </message>
    <message>
        <source>Name of the line (empty takes the file&apos;s)</source>
        <translation>测线名称（留空取文件名）</translation>
    </message>
    <message>
        <source>Text encoding (empty detects)</source>
        <translation>文本编码（留空自动识别）</translation>
    </message>
    <message>
        <source>Such as GBK or CP1252.</source>
        <translation>例如 GBK 或 CP1252。</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点符号</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自动识别</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>Import stations</source>
        <translation>导入测点</translation>
    </message>
    <message>
        <source>SP,self-potential,MALM,mise-à-la-masse,CSV,XLSX,table,read</source>
        <translation>SP,自然电位,MALM,充电法,CSV,XLSX,表格,读取</translation>
    </message>
    <message>
        <source>Reads a table of self-potential or mise-à-la-masse readings, and puts it on the map.</source>
        <translation>读取自然电位或充电法的观测表格，并放到地图上。</translation>
    </message>
    <message>
        <source>Table file</source>
        <translation>表格文件</translation>
    </message>
    <message>
        <source>CRS of x and y</source>
        <translation>x 和 y 的坐标系</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>路线</translation>
    </message>
    <message>
        <source>One line, drawn from the first station towards the last.</source>
        <translation>一条线，从第一个测点画向最后一个测点。</translation>
    </message>
    <message>
        <source>A heading, or a column&apos;s number from 1. Empty detects.</source>
        <translation>表头，或从 1 开始的列号。留空自动识别。</translation>
    </message>
    <message>
        <source>Value column</source>
        <translation>数值列</translation>
    </message>
    <message>
        <source>X (east) column</source>
        <translation>X（东）列</translation>
    </message>
    <message>
        <source>Y (north) column</source>
        <translation>Y（北）列</translation>
    </message>
    <message>
        <source>Elevation column</source>
        <translation>高程列</translation>
    </message>
    <message>
        <source>Distance column</source>
        <translation>距离列</translation>
    </message>
    <message>
        <source>Line column</source>
        <translation>测线列</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>Import resistivity survey</source>
        <translation>导入电阻率数据</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Electrode or elevation file</source>
        <translation>电极或高程文件</translation>
    </message>
    <message>
        <source>CRS of map coordinates in the files</source>
        <translation>文件中地图坐标的坐标系</translation>
    </message>
    <message>
        <source>Spacing scale</source>
        <translation>电极距比例</translation>
    </message>
    <message>
        <source>True distances over those in the file: 2.5 if the instrument was set to 1 m and the spacing was 2.5 m. For a file of electrode numbers, the spacing in metres.</source>
        <translation>实际距离与文件中距离之比：仪器设为 1 m 而实际电极距为 2.5 m 时填 2.5。文件只有电极编号时，填以米为单位的电极距。</translation>
    </message>
    <message>
        <source>The cable was reversed</source>
        <translation>电缆反向布设</translation>
    </message>
    <message>
        <source>Distances in the files</source>
        <translation>文件中的距离</translation>
    </message>
    <message>
        <source>As the format says</source>
        <translation>按格式规定</translation>
    </message>
    <message>
        <source>Along the ground</source>
        <translation>沿地面</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>水平</translation>
    </message>
    <message>
        <source>IP file (UBC DCIP2D)</source>
        <translation>激电文件 (UBC DCIP2D)</translation>
    </message>
    <message>
        <source>Unit of the IP values (empty takes the file&apos;s)</source>
        <translation>激电值的单位（留空取文件中的单位）</translation>
    </message>
    <message>
        <source>A, B, M and N of a table</source>
        <translation>表格中的 A、B、M、N</translation>
    </message>
    <message>
        <source>Electrode numbers</source>
        <translation>电极编号</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Seventh column of an R2 file</source>
        <translation>R2 文件的第七列</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>Pole-dipole midpoint of a RES2DINV file</source>
        <translation>RES2DINV 文件中三极装置的中点</translation>
    </message>
    <message>
        <source>Halfway from A to N</source>
        <translation>A 与 N 的中点</translation>
    </message>
    <message>
        <source>Halfway from A to M</source>
        <translation>A 与 M 的中点</translation>
    </message>
    <message>
        <source>At M</source>
        <translation>M 处</translation>
    </message>
    <message>
        <source>Electrodes</source>
        <translation>电极</translation>
    </message>
    <message>
        <source>As the data state, else metres</source>
        <translation>按数据所注，否则为米</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>米</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>英尺</translation>
    </message>
    <message>
        <source>US survey feet</source>
        <translation>美国测量英尺</translation>
    </message>
    <message>
        <source>DEM</source>
        <translation>DEM</translation>
    </message>
    <message>
        <source>Ground elevations, in any CRS. They take the place of Z values.</source>
        <translation>地面高程，坐标系不限。它优先于 Z 值。</translation>
    </message>
    <message>
        <source>Unit of the DEM&apos;s values</source>
        <translation>DEM 数值的单位</translation>
    </message>
    <message>
        <source>Elevation field</source>
        <translation>高程字段</translation>
    </message>
    <message>
        <source>Used where there is no DEM and the points have no Z.</source>
        <translation>没有 DEM 且点没有 Z 值时使用。</translation>
    </message>
    <message>
        <source>Unit of Z and the elevation field</source>
        <translation>Z 值和高程字段的单位</translation>
    </message>
    <message>
        <source>Electrode numbers in the fields a, b, m and n, and values in resistance or rhoa.</source>
        <translation>电极编号在 a、b、m、n 字段中，数值在 resistance 或 rhoa 字段中。</translation>
    </message>
    <message>
        <source>Terrain tolerance (m; 0 chooses)</source>
        <translation>地形容差（m；0 为自动）</translation>
    </message>
    <message>
        <source>How far the simplified ground may lie from the DEM between electrodes. 0 takes 0.5 % of the electrode spacing.</source>
        <translation>电极之间简化后的地面可偏离 DEM 多远。0 表示电极距的 0.5 %。</translation>
    </message>
    <message>
        <source>Value field</source>
        <translation>数值字段</translation>
    </message>
    <message>
        <source>Line field</source>
        <translation>测线字段</translation>
    </message>
    <message>
        <source>Tells the lines of a layer apart. Left empty, a field called line is used if there is one.</source>
        <translation>用于区分图层中的各条测线。留空时，若有名为 line 的字段则使用它。</translation>
    </message>
    <message>
        <source>Order field</source>
        <translation>顺序字段</translation>
    </message>
    <message>
        <source>Rises along each line, and sets its direction. Left empty, a field called distance is used, or else lines run east (or north).</source>
        <translation>沿每条测线递增，决定测线方向。留空时使用名为 distance 的字段，否则测线向东（或向北）。</translation>
    </message>
    <message>
        <source>Line to draw (empty takes the first)</source>
        <translation>要绘制的测线（留空取第一条）</translation>
    </message>
    <message>
        <source>CRS of the results</source>
        <translation>结果的坐标系</translation>
    </message>
    <message>
        <source>Left empty, the project&apos;s CRS, or the input&apos;s where there is no project.</source>
        <translation>留空时取工程的坐标系；没有工程时取输入数据的坐标系。</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>HTML files</source>
        <translation>HTML 文件</translation>
    </message>
    <message>
        <source>Each feature is a line, named by a field line or name.</source>
        <translation>每个要素为一条测线，名称取自 line 或 name 字段。</translation>
    </message>
    <message>
        <source>Current (A)</source>
        <translation>供电电流 (A)</translation>
    </message>
    <message>
        <source>Expected resistivity (Ωm)</source>
        <translation>预计电阻率 (Ωm)</translation>
    </message>
    <message>
        <source>Flag readings weaker than (mV)</source>
        <translation>标记弱于此值的数据 (mV)</translation>
    </message>
    <message>
        <source>An electrode in an obstacle</source>
        <translation>落在障碍物中的电极</translation>
    </message>
    <message>
        <source>Moves if it can, else is left out</source>
        <translation>能移则移，否则舍去</translation>
    </message>
    <message>
        <source>Is left out</source>
        <translation>舍去</translation>
    </message>
    <message>
        <source>Place of the remote electrode</source>
        <translation>无穷远极的位置</translation>
    </message>
    <message>
        <source>Or its distance from the line (m; 0 chooses)</source>
        <translation>或其到测线的距离（m；0 为自动）</translation>
    </message>
    <message>
        <source>Planned readings</source>
        <translation>设计的观测</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>观测序列</translation>
    </message>
    <message>
        <source>Waypoints</source>
        <translation>航点</translation>
    </message>
    <message>
        <source>Moves of a current electrode</source>
        <translation>供电电极移动次数</translation>
    </message>
    <message>
        <source>Plan gradient sounding</source>
        <translation>设计梯度测深</translation>
    </message>
    <message>
        <source>VES,IP sounding,pole-dipole,mid-gradient,layout,sequence,GPX</source>
        <translation>电测深,激电测深,三极,中间梯度,布极,序列,GPX</translation>
    </message>
    <message>
        <source>Lays out deep resistivity or IP soundings along a line, with few moves of the current electrodes.</source>
        <translation>沿测线布置大深度电阻率或激电测深，供电电极移动次数少。</translation>
    </message>
    <message>
        <source>Use it for targets from tens to hundreds of metres deep. The current electrodes stay put while a string of neighbouring dipoles is read; then they move outwards, in steps that grow by whole multiples of the spacing.

The route is the span of the sounding points: the current electrodes run on beyond it, and the DEM must cover them. The offset is AO for three electrodes and AB/2 for four; the depth reached is about 0.4 of it. All lengths are in metres.

You get labelled electrodes, the readings in field order, a CSV sequence, GPX waypoints and a printable report. Depths and voltages are those of uniform flat ground. The layers go straight into simulation, pseudosection and inversion.</source>
        <translation>适用于埋深几十至几百米的目标。供电电极不动时观测一串相邻的测量偶极；随后向外移动，步长按点距的整数倍增大。

路线是测深点的范围：供电电极会伸出其外，DEM 必须覆盖它们。极距在三极装置中为 AO，在四极装置中为 AB/2；探测深度约为极距的 0.4 倍。长度均以米为单位。

可得到带标注的电极、按野外顺序排列的观测、CSV 序列、GPX 航点和可打印的报告。深度和电压按水平均匀大地计算。所得图层可直接用于模拟、拟断面和反演。</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>装置</translation>
    </message>
    <message>
        <source>Spacing of the sounding points (m)</source>
        <translation>测深点距 (m)</translation>
    </message>
    <message>
        <source>Longest offset (m)</source>
        <translation>最大极距 (m)</translation>
    </message>
    <message>
        <source>Receiver channels</source>
        <translation>接收机道数</translation>
    </message>
    <message>
        <source>MN (m; several widen it; empty is one spacing)</source>
        <translation>MN（m；多个值则逐级加大；留空为一个点距）</translation>
    </message>
    <message>
        <source>Such as 40, 120.</source>
        <translation>例如 40, 120。</translation>
    </message>
    <message>
        <source>Last offset of each MN but the widest (m)</source>
        <translation>除最大者外各 MN 的最大极距 (m)</translation>
    </message>
    <message>
        <source>Empty widens MN after 15 times its width.</source>
        <translation>留空时，极距超过 MN 的 15 倍后加大 MN。</translation>
    </message>
    <message>
        <source>Shortest offset (m)</source>
        <translation>最小极距 (m)</translation>
    </message>
    <message>
        <source>Largest step, as a share of the offset</source>
        <translation>最大步长与极距之比</translation>
    </message>
    <message>
        <source>List of offsets (m), in place of the thinning</source>
        <translation>极距序列 (m)，代替自动稀设</translation>
    </message>
    <message>
        <source>AB/2 for four electrodes. For MN-B they count from the first sounding point, and for A-MN and dipoles from the last.</source>
        <translation>四极装置为 AB/2。MN-B 从第一个测深点算起，A-MN 和偶极从最后一个测深点算起。</translation>
    </message>
    <message>
        <source>List of AB/2 for the mid-gradient part of a mixture (m)</source>
        <translation>混合装置中梯部分的 AB/2 序列 (m)</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>接线方式</translation>
    </message>
    <message>
        <source>Neighbouring dipoles share take-outs</source>
        <translation>相邻偶极共用抽头</translation>
    </message>
    <message>
        <source>Dipoles share no electrode</source>
        <translation>各偶极不共用电极</translation>
    </message>
    <message>
        <source>One receiver for each dipole</source>
        <translation>每个偶极一台接收机</translation>
    </message>
    <message>
        <source>Field order</source>
        <translation>野外顺序</translation>
    </message>
    <message>
        <source>String by string</source>
        <translation>逐串观测</translation>
    </message>
    <message>
        <source>Each current position once, moving the strings</source>
        <translation>每个供电点只到一次，移动测量串</translation>
    </message>
    <message>
        <source>Moves in conventional soundings of the same points</source>
        <translation>相同测点常规测深的移动次数</translation>
    </message>
    <message>
        <source>Both ways (A-MN and MN-B)</source>
        <translation>双向（A-MN 和 MN-B）</translation>
    </message>
    <message>
        <source>Symmetric</source>
        <translation>对称四极</translation>
    </message>
    <message>
        <source>Near-symmetric</source>
        <translation>亚对称四极</translation>
    </message>
    <message>
        <source>Asymmetric</source>
        <translation>不对称四极</translation>
    </message>
    <message>
        <source>Mid-gradient</source>
        <translation>中间梯度</translation>
    </message>
    <message>
        <source>Dipole</source>
        <translation>偶极</translation>
    </message>
    <message>
        <source>Symmetric plus mid-gradient</source>
        <translation>对称四极加中间梯度</translation>
    </message>
    <message>
        <source>Plan multi-electrode line</source>
        <translation>设计高密度测线</translation>
    </message>
    <message>
        <source>ERT,Wenner,Schlumberger,dipole-dipole,pole-dipole,gradient,sequence,GPX</source>
        <translation>ERT,高密度,温纳,施伦贝谢,偶极-偶极,三极,梯度,序列,GPX</translation>
    </message>
    <message>
        <source>Lays out evenly spaced electrodes along a line, and the readings of a standard array.</source>
        <translation>沿测线等间距布置电极，并生成标准装置的观测序列。</translation>
    </message>
    <message>
        <source>Use it for resistivity imaging with a multi-core cable, to about a sixth of the line&apos;s length in depth. Wenner has the strongest signal, dipole-dipole the best lateral detail, and multiple gradient suits a receiver with many channels. Reciprocals double the readings, and let the check estimate their errors.

The first electrode stands at the route&apos;s start. With a DEM, the spacing (m) is taped along the ground unless you choose otherwise. An electrode in an obstacle is left out, and the others keep their numbers.

You get labelled electrodes, the readings in field order, a CSV sequence, GPX waypoints and a printable report. Depths and voltages are those of uniform flat ground.</source>
        <translation>适用于多芯电缆电阻率成像，深度约为测线长度的六分之一。温纳装置信号最强，偶极-偶极横向分辨率最好，多重梯度适合多道接收机。互易观测使数据量加倍，并使检查步骤能够估计误差。

第一个电极位于路线起点。有 DEM 时，除非另行选择，电极距 (m) 沿地面丈量。落在障碍物中的电极被舍去，其余电极编号不变。

可得到带标注的电极、按野外顺序排列的观测、CSV 序列、GPX 航点和可打印的报告。深度和电压按水平均匀大地计算。</translation>
    </message>
    <message>
        <source>Array</source>
        <translation>装置</translation>
    </message>
    <message>
        <source>Electrode spacing (m)</source>
        <translation>电极距 (m)</translation>
    </message>
    <message>
        <source>Electrodes (0 fills the route)</source>
        <translation>电极数（0 表示布满路线）</translation>
    </message>
    <message>
        <source>Add reciprocals</source>
        <translation>添加互易观测</translation>
    </message>
    <message>
        <source>Largest separation n</source>
        <translation>最大隔离系数 n</translation>
    </message>
    <message>
        <source>Widest dipole (spacings; 0 for no limit)</source>
        <translation>最大偶极长度（电极距倍数；0 为不限）</translation>
    </message>
    <message>
        <source>Wenner</source>
        <translation>温纳</translation>
    </message>
    <message>
        <source>Wenner-Schlumberger</source>
        <translation>温纳-施伦贝谢</translation>
    </message>
    <message>
        <source>Dipole-dipole</source>
        <translation>偶极-偶极</translation>
    </message>
    <message>
        <source>Pole-dipole</source>
        <translation>三极</translation>
    </message>
    <message>
        <source>Pole-pole</source>
        <translation>二极</translation>
    </message>
    <message>
        <source>Multiple gradient</source>
        <translation>多重梯度</translation>
    </message>
    <message>
        <source>In an obstacle</source>
        <translation>位于障碍物中</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>测线</translation>
    </message>
    <message>
        <source>Station spacing (m)</source>
        <translation>点距 (m)</translation>
    </message>
    <message>
        <source>Line spacing (m)</source>
        <translation>线距 (m)</translation>
    </message>
    <message>
        <source>Length of all lines (km)</source>
        <translation>测线总长 (km)</translation>
    </message>
    <message>
        <source>Plan SP or MALM stations</source>
        <translation>设计自然电位或充电法测点</translation>
    </message>
    <message>
        <source>self-potential,mise-à-la-masse,grid,lines,GPX</source>
        <translation>自然电位,充电法,测网,测线,GPX</translation>
    </message>
    <message>
        <source>Lays parallel lines of stations over an area, long and dense enough to image a target at a given depth.</source>
        <translation>在测区内布置平行测线，其长度和密度足以对给定深度的目标成像。</translation>
    </message>
    <message>
        <source>The normalized full gradient needs lines ten times as long as the target is deep, so a line that the area cuts shorter runs on beyond it. Unless you set them, stations are at most a fifth of the depth apart and lines at most half of it. All lengths are in metres.

The azimuth is the direction of the lines, in degrees clockwise from north; run them across the strike. Stations in an obstacle are left out, and steep ones are flagged.</source>
        <translation>归一化总梯度要求测线长度为目标深度的十倍，因此被测区截短的测线会延伸到测区之外。若不另行设置，点距不大于深度的五分之一，线距不大于深度的一半。长度均以米为单位。

方位角为测线方向，自北顺时针计，单位为度；测线应垂直于走向。障碍物中的测点被舍去，陡坡上的测点被标记。</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>测区</translation>
    </message>
    <message>
        <source>Depth of the target (m)</source>
        <translation>目标深度 (m)</translation>
    </message>
    <message>
        <source>Azimuth of the lines (degrees)</source>
        <translation>测线方位角（度）</translation>
    </message>
    <message>
        <source>Station spacing (m; 0 chooses)</source>
        <translation>点距（m；0 为自动）</translation>
    </message>
    <message>
        <source>Line spacing (m; 0 chooses)</source>
        <translation>线距（m；0 为自动）</translation>
    </message>
    <message>
        <source>Layout, in field order</source>
        <translation>布极图（按野外顺序）</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>排列序号</translation>
    </message>
    <message>
        <source>Current electrodes</source>
        <translation>供电电极</translation>
    </message>
    <message>
        <source>Potential electrodes</source>
        <translation>测量电极</translation>
    </message>
    <message>
        <source>Depth of investigation and expected voltage</source>
        <translation>探测深度与预计电压</translation>
    </message>
    <message>
        <source>Voltage (mV)</source>
        <translation>电压 (mV)</translation>
    </message>
    <message>
        <source>Weak</source>
        <translation>弱信号</translation>
    </message>
    <message>
        <source>Median depth of investigation (m)</source>
        <translation>中值探测深度 (m)</translation>
    </message>
    <message>
        <source>Expected voltage (mV)</source>
        <translation>预计电压 (mV)</translation>
    </message>
    <message>
        <source>Weak readings</source>
        <translation>弱信号数据</translation>
    </message>
    <message>
        <source>Sounding points</source>
        <translation>测深点</translation>
    </message>
    <message>
        <source>Distance of the remote electrode from the line (m)</source>
        <translation>无穷远极到测线的距离 (m)</translation>
    </message>
    <message>
        <source>Largest error if it is taken as infinitely far (%)</source>
        <translation>视其为无穷远时的最大误差 (%)</translation>
    </message>
    <message>
        <source>left out: in an obstacle</source>
        <translation>已舍去：位于障碍物中</translation>
    </message>
    <message>
        <source>Station (m)</source>
        <translation>桩号 (m)</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>The electrodes layer lists the rest.</source>
        <translation>其余见电极图层。</translation>
    </message>
    <message>
        <source>Spacing is measured</source>
        <translation>间距的丈量方式</translation>
    </message>
    <message>
        <source>Along the ground (taped)</source>
        <translation>沿地面（皮尺）</translation>
    </message>
    <message>
        <source>Horizontally</source>
        <translation>水平</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>障碍物</translation>
    </message>
    <message>
        <source>Flag slopes steeper than (degrees)</source>
        <translation>标记陡于此值的坡度（度）</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>选定值</translation>
    </message>
    <message>
        <source>Maximum criterion</source>
        <translation>极大值准则</translation>
    </message>
    <message>
        <source>Harmonics, N</source>
        <translation>谐波数 N</translation>
    </message>
    <message>
        <source>Greatest NFG</source>
        <translation>归一化总梯度极大值</translation>
    </message>
    <message>
        <source>The values are</source>
        <translation>数值类型</translation>
    </message>
    <message>
        <source>Potential</source>
        <translation>电位</translation>
    </message>
    <message>
        <source>Gradient along the lines</source>
        <translation>沿测线的电位梯度</translation>
    </message>
    <message>
        <source>A secondary (IP) potential or a pure anomaly counts as a potential. Any unit will do.</source>
        <translation>二次（激电）电位或纯异常均按电位处理。单位不限。</translation>
    </message>
    <message>
        <source>Harmonics (0 chooses)</source>
        <translation>谐波数（0 为自动）</translation>
    </message>
    <message>
        <source>More give a sharper, shallower peak and let in more noise. 0 takes the number that gives the greatest peak.</source>
        <translation>谐波越多，峰越尖、越浅，噪声也越大。0 表示取使峰值最大的谐波数。</translation>
    </message>
    <message>
        <source>Maximum depth (m; 0 chooses)</source>
        <translation>最大深度（m；0 为自动）</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>级数</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>正弦</translation>
    </message>
    <message>
        <source>Cosine</source>
        <translation>余弦</translation>
    </message>
    <message>
        <source>Smoothing exponent μ</source>
        <translation>圆滑指数 μ</translation>
    </message>
    <message>
        <source>The power of Lanczos&apos;s factor. 2 is steadier under noise, and puts the peak deeper.</source>
        <translation>Lanczos 因子的幂次。取 2 时抗噪更稳，但峰位偏深。</translation>
    </message>
    <message>
        <source>Gradient exponent ν</source>
        <translation>梯度指数 ν</translation>
    </message>
    <message>
        <source>Above 1 it sharpens peaks, and noise with them.</source>
        <translation>大于 1 时峰更尖锐，噪声也随之放大。</translation>
    </message>
    <message>
        <source>Source for the fitted depth</source>
        <translation>拟合深度所用的场源</translation>
    </message>
    <message>
        <source>Chosen from the data</source>
        <translation>由数据判定</translation>
    </message>
    <message>
        <source>Pole (small charged body)</source>
        <translation>点极（小的充电体）</translation>
    </message>
    <message>
        <source>Dipole (polarised sphere)</source>
        <translation>偶极（极化球体）</translation>
    </message>
    <message>
        <source>Line pole (edge of a sheet)</source>
        <translation>线极（板的边缘）</translation>
    </message>
    <message>
        <source>Line dipole (polarised cylinder)</source>
        <translation>线偶极（极化圆柱）</translation>
    </message>
    <message>
        <source>Noisy data cannot always tell these apart, and their depths differ by half or more. Set it where you know.</source>
        <translation>含噪数据不一定能区分这些场源，而其深度可相差一半以上。已知时请指定。</translation>
    </message>
    <message>
        <source>Most singular points for each line or map</source>
        <translation>每条测线或每幅图的最多奇点数</translation>
    </message>
    <message>
        <source>Singular points</source>
        <translation>奇点</translation>
    </message>
    <message>
        <source>Harmonics used</source>
        <translation>所用谐波数</translation>
    </message>
    <message>
        <source>Depth of the strongest peak (m)</source>
        <translation>最强峰的深度 (m)</translation>
    </message>
    <message>
        <source>Fitted depth of the strongest peak (m)</source>
        <translation>最强峰的拟合深度 (m)</translation>
    </message>
    <message>
        <source>Peak depth (m)</source>
        <translation>峰值深度 (m)</translation>
    </message>
    <message>
        <source>Fitted depth (m, 95 %)</source>
        <translation>拟合深度（m，95 %）</translation>
    </message>
    <message>
        <source>Fitted source</source>
        <translation>拟合场源</translation>
    </message>
    <message>
        <source>Fitted, below the DEM (m)</source>
        <translation>拟合深度，自 DEM 起算 (m)</translation>
    </message>
    <message>
        <source>N = %1. Depths count from the stations. A peak&apos;s depth is approximate; the fitted depth and its interval hold as far as the body resembles the fitted source.</source>
        <translation>N = %1。深度自测点起算。峰值深度是近似值；拟合深度及其区间在地质体与拟合场源相似时成立。</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>峰值</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>地面</translation>
    </message>
    <message>
        <source>NFG section from profiles</source>
        <translation>剖面归一化总梯度断面</translation>
    </message>
    <message>
        <source>normalized full gradient,Berezkin,downward continuation,depth,MALM,SP,singular point</source>
        <translation>归一化总梯度,别列兹金,向下延拓,深度,充电法,自然电位,奇点,NFG</translation>
    </message>
    <message>
        <source>Images where the source of a mise-à-la-masse or SP anomaly lies under a line, and how deep.</source>
        <translation>对测线下充电法或自然电位异常源的位置和深度成像。</translation>
    </message>
    <message>
        <source>NFG section</source>
        <translation>归一化总梯度断面</translation>
    </message>
    <message>
        <source>NFG cells</source>
        <translation>归一化总梯度单元</translation>
    </message>
    <message>
        <source>Gridded readings</source>
        <translation>网格化观测值</translation>
    </message>
    <message>
        <source>NFG depth slices from a map</source>
        <translation>平面归一化总梯度深度切片</translation>
    </message>
    <message>
        <source>normalized full gradient,Berezkin,downward continuation,depth,MALM,SP,3D,slices</source>
        <translation>归一化总梯度,别列兹金,向下延拓,深度,充电法,自然电位,三维,切片,NFG</translation>
    </message>
    <message>
        <source>Maps the sources of a mise-à-la-masse or SP survey at a series of depths.</source>
        <translation>绘制充电法或自然电位场源在一系列深度上的平面图。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Double series</source>
        <translation>二重级数</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>剖面</translation>
    </message>
    <message>
        <source>Depths (m, separated by commas; empty chooses)</source>
        <translation>深度（m，以逗号分隔；留空为自动）</translation>
    </message>
    <message>
        <source>Gives the profiles their direction. Left empty, a field called line is used, or else the direction in which stations are closest.</source>
        <translation>决定剖面的方向。留空时使用名为 line 的字段，否则取测点最密的方向。</translation>
    </message>
    <message>
        <source>NFG slices</source>
        <translation>归一化总梯度切片</translation>
    </message>
    <message>
        <source>Pure anomaly of a mise-à-la-masse survey</source>
        <translation>充电法纯异常</translation>
    </message>
    <message>
        <source>MALM,normal field,current electrode,residual,indirect charging</source>
        <translation>充电法,正常场,供电电极,剩余异常,间接充电</translation>
    </message>
    <message>
        <source>Subtracts the current electrode&apos;s own field, to leave that of the body beside it.</source>
        <translation>减去供电电极本身的场，留下其旁侧地质体的场。</translation>
    </message>
    <message>
        <source>Current electrode</source>
        <translation>供电电极</translation>
    </message>
    <message>
        <source>Its depth below the ground (m)</source>
        <translation>其在地面以下的深度 (m)</translation>
    </message>
    <message>
        <source>Resistivity × current, ρI (empty fits it)</source>
        <translation>电阻率 × 电流 ρI（留空则拟合）</translation>
    </message>
    <message>
        <source>Fit a base level</source>
        <translation>拟合基值</translation>
    </message>
    <message>
        <source>Allows for a reference electrode that is not truly remote.</source>
        <translation>用于参考电极并非真正无穷远的情形。</translation>
    </message>
    <message>
        <source>Pure anomaly</source>
        <translation>纯异常</translation>
    </message>
    <message>
        <source>ρI</source>
        <translation>ρI</translation>
    </message>
    <message>
        <source>Base level</source>
        <translation>基值</translation>
    </message>
    <message>
        <source>Simulate SP or mise-à-la-masse readings</source>
        <translation>模拟自然电位或充电法观测</translation>
    </message>
    <message>
        <source>forward model,synthetic,MALM,SP,sphere,plate,cylinder,sheet</source>
        <translation>正演,合成数据,充电法,自然电位,球体,板,圆柱,薄板</translation>
    </message>
    <message>
        <source>Gives stations the potential of a simple buried body.</source>
        <translation>计算简单埋藏体在各测点的电位。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Point source</source>
        <translation>点源</translation>
    </message>
    <message>
        <source>Sphere beside a source</source>
        <translation>点源旁的球体</translation>
    </message>
    <message>
        <source>Charged plate</source>
        <translation>充电板</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>圆柱</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>薄板</translation>
    </message>
    <message>
        <source>Place of the body</source>
        <translation>地质体的位置</translation>
    </message>
    <message>
        <source>Depth below the ground (m)</source>
        <translation>地面以下的深度 (m)</translation>
    </message>
    <message>
        <source>Strength (ρI, or M)</source>
        <translation>强度（ρI 或 M）</translation>
    </message>
    <message>
        <source>Noise (fraction of the peak)</source>
        <translation>噪声（占峰值的比例）</translation>
    </message>
    <message>
        <source>Dip of a plate or sheet, or of a cylinder&apos;s polarisation (°)</source>
        <translation>板或薄板的倾角，或圆柱的极化倾角 (°)</translation>
    </message>
    <message>
        <source>Direction across the strike (° from grid north)</source>
        <translation>垂直走向的方向（°，自坐标北起）</translation>
    </message>
    <message>
        <source>The dip counts down from it, and the sphere&apos;s electrode lies along it.</source>
        <translation>倾角自该方向向下起算，球体模型的电极也位于该方向上。</translation>
    </message>
    <message>
        <source>Extent down the dip (m; empty is 2 depths)</source>
        <translation>沿倾向的延伸（m；留空为 2 倍深度）</translation>
    </message>
    <message>
        <source>Length of the plate (m; empty is 8 depths)</source>
        <translation>板的长度（m；留空为 8 倍深度）</translation>
    </message>
    <message>
        <source>Radius of the sphere (m; empty is half its depth)</source>
        <translation>球体半径（m；留空为深度的一半）</translation>
    </message>
    <message>
        <source>From the sphere&apos;s centre to the electrode (m; empty is 1 depth)</source>
        <translation>球心到电极的距离（m；留空为 1 倍深度）</translation>
    </message>
    <message>
        <source>Resistivity of the sphere over the host&apos;s</source>
        <translation>球体与围岩的电阻率之比</translation>
    </message>
    <message>
        <source>Potential of the sphere</source>
        <translation>球体的电位</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>总场</translation>
    </message>
    <message>
        <source>Secondary (IP)</source>
        <translation>二次场（激电）</translation>
    </message>
    <message>
        <source>Chargeability of the host (%)</source>
        <translation>围岩极化率 (%)</translation>
    </message>
    <message>
        <source>Chargeability of the sphere (%)</source>
        <translation>球体极化率 (%)</translation>
    </message>
    <message>
        <source>Seed of the noise</source>
        <translation>噪声的随机种子</translation>
    </message>
    <message>
        <source>Simulated stations</source>
        <translation>模拟测点</translation>
    </message>
    <message>
        <source>Depth of the body (m)</source>
        <translation>地质体深度 (m)</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>改正后</translation>
    </message>
    <message>
        <source>Elevation trend</source>
        <translation>高程趋势</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>基准面</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>On the ground, less the elevation trend</source>
        <translation>地面值减去高程趋势</translation>
    </message>
    <message>
        <source>On the ground</source>
        <translation>地面值</translation>
    </message>
    <message>
        <source>Corrected, on the datum</source>
        <translation>改正到基准面</translation>
    </message>
    <message>
        <source>Datum (m)</source>
        <translation>基准面 (m)</translation>
    </message>
    <message>
        <source>Elevation trend (mV/m, for readings in mV)</source>
        <translation>高程趋势（mV/m，观测值为 mV 时）</translation>
    </message>
    <message>
        <source>Readings against elevation</source>
        <translation>观测值与高程的关系</translation>
    </message>
    <message>
        <source>No iteration was needed.</source>
        <translation>无需迭代。</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>收敛情况</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>迭代次数</translation>
    </message>
    <message>
        <source>Relative residual</source>
        <translation>相对残差</translation>
    </message>
    <message>
        <source>Correct SP or mise-à-la-masse for terrain</source>
        <translation>自然电位或充电法地形改正</translation>
    </message>
    <message>
        <source>self-potential,MALM,topography,dipole layer,datum,upward continuation,elevation trend</source>
        <translation>自然电位,充电法,地形,偶层,基准面,向上延拓,高程趋势,曲化平</translation>
    </message>
    <message>
        <source>Brings potentials from rough ground onto a level datum.</source>
        <translation>把起伏地面上的电位换算到水平基准面。</translation>
    </message>
    <message>
        <source>Dipole layer</source>
        <translation>偶层法</translation>
    </message>
    <message>
        <source>Insulating air</source>
        <translation>绝缘空气法</translation>
    </message>
    <message>
        <source>Treat the stations as</source>
        <translation>测点的处理方式</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>Datum elevation (m; empty takes the highest ground)</source>
        <translation>基准面高程（m；留空取最高地面）</translation>
    </message>
    <message>
        <source>Remove the elevation trend</source>
        <translation>去除高程趋势</translation>
    </message>
    <message>
        <source>Corrected stations</source>
        <translation>改正后的测点</translation>
    </message>
    <message>
        <source>Corrected map</source>
        <translation>改正后的平面图</translation>
    </message>
    <message>
        <source>Datum elevation (m)</source>
        <translation>基准面高程 (m)</translation>
    </message>
    <message>
        <source>Elevation trend (mV/m)</source>
        <translation>高程趋势 (mV/m)</translation>
    </message>
    <message>
        <source>Origin (m along the line)</source>
        <translation>原点（沿测线，m）</translation>
    </message>
    <message>
        <source>Top depth (m)</source>
        <translation>顶深 (m)</translation>
    </message>
    <message>
        <source>Bottom depth (m)</source>
        <translation>底深 (m)</translation>
    </message>
    <message>
        <source>Dip (° from rising distance)</source>
        <translation>倾角（°，自距离增大方向起）</translation>
    </message>
    <message>
        <source>Amplitude M</source>
        <translation>幅值 M</translation>
    </message>
    <message>
        <source>Regional (per m)</source>
        <translation>区域场（每米）</translation>
    </message>
    <message>
        <source>Characteristic points</source>
        <translation>特征点</translation>
    </message>
    <message>
        <source>Dip direction (°)</source>
        <translation>倾向 (°)</translation>
    </message>
    <message>
        <source>RMS misfit</source>
        <translation>均方根拟合差</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Value (95 % interval)</source>
        <translation>数值（95 % 区间）</translation>
    </message>
    <message>
        <source>Interpret an SP profile as a thin sheet</source>
        <translation>自然电位剖面的薄板解释</translation>
    </message>
    <message>
        <source>self-potential,dyke,vein,ore,dip,depth,characteristic points,least squares</source>
        <translation>自然电位,岩墙,矿脉,矿体,倾角,深度,特征点,最小二乘</translation>
    </message>
    <message>
        <source>Finds the place, depth, extent and dip of a sheet-like body from its SP anomaly.</source>
        <translation>由自然电位异常求板状体的位置、深度、延伸和倾角。</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>最小二乘</translation>
    </message>
    <message>
        <source>Fit a linear regional field</source>
        <translation>拟合线性区域场</translation>
    </message>
    <message>
        <source>Window from (m along the line)</source>
        <translation>窗口起点（沿测线，m）</translation>
    </message>
    <message>
        <source>Window to (m along the line)</source>
        <translation>窗口终点（沿测线，m）</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>薄板</translation>
    </message>
    <message>
        <source>Fitted stations</source>
        <translation>拟合后的测点</translation>
    </message>
    <message>
        <source>Dip (°)</source>
        <translation>倾角 (°)</translation>
    </message>
    <message>
        <source>Geoelectric Toolbox</source>
        <translation>电法工具箱</translation>
    </message>
    <message>
        <source>From (m)</source>
        <translation>起点 (m)</translation>
    </message>
    <message>
        <source>To (m)</source>
        <translation>终点 (m)</translation>
    </message>
    <message>
        <source>IP (mV/V)</source>
        <translation>极化率 (mV/V)</translation>
    </message>
    <message>
        <source>Six numbers for each body: from and to (horizontal distance along the line), top and bottom (depth below the ground), resistivity and chargeability. A later body covers an earlier one.</source>
        <translation>每个地质体六个数：起点和终点（沿测线的水平距离）、顶和底（地面以下的深度）、电阻率和极化率。后面的地质体覆盖前面的。</translation>
    </message>
    <message>
        <source>Resistivity</source>
        <translation>电阻率</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>迭代次数</translation>
    </message>
    <message>
        <source>Regularisation</source>
        <translation>正则化因子</translation>
    </message>
    <message>
        <source>Stopped because</source>
        <translation>停止原因</translation>
    </message>
    <message>
        <source>%1 of %2 readings were fitted with %3 cells. χ² is 1 where the misfit matches the errors. Colours fade where the readings say little.</source>
        <translation>%2 个数据中有 %1 个参与拟合，共 %3 个单元。拟合差与误差相当时 χ² 为 1。数据约束较弱之处颜色变淡。</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>观测值</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>计算值</translation>
    </message>
    <message>
        <source>Observed less predicted</source>
        <translation>观测值减计算值</translation>
    </message>
    <message>
        <source>Misfit (%1)</source>
        <translation>拟合差 (%1)</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标值</translation>
    </message>
    <message>
        <source>Misfit of each resistance</source>
        <translation>各电阻的拟合差</translation>
    </message>
    <message>
        <source>Row of the readings</source>
        <translation>数据行号</translation>
    </message>
    <message>
        <source>Misfit (%)</source>
        <translation>拟合差 (%)</translation>
    </message>
    <message>
        <source>IP (%1)</source>
        <translation>激电 (%1)</translation>
    </message>
    <message>
        <source>Chargeability</source>
        <translation>极化率</translation>
    </message>
    <message>
        <source>Relative error (fraction; 0.03 is 3 %)</source>
        <translation>相对误差（小数；0.03 即 3 %）</translation>
    </message>
    <message>
        <source>Used for readings without a value in the field error. Smaller errors give a sharper section, and more false detail if they are too small.</source>
        <translation>用于 error 字段没有值的数据。误差越小，断面越清晰；过小则会出现更多假象。</translation>
    </message>
    <message>
        <source>Least error taken from the readings (fraction)</source>
        <translation>从数据中采用的最小误差（小数）</translation>
    </message>
    <message>
        <source>Repeated readings can agree more closely than any 2.5D model can fit them.</source>
        <translation>重复观测的一致程度可能高于任何 2.5 维模型所能拟合的程度。</translation>
    </message>
    <message>
        <source>Invert IP where the readings have it</source>
        <translation>数据含激电时一并反演</translation>
    </message>
    <message>
        <source>Relative error of IP (fraction)</source>
        <translation>激电的相对误差（小数）</translation>
    </message>
    <message>
        <source>Absolute error of IP (mV/V, mrad or ms)</source>
        <translation>激电的绝对误差（mV/V、mrad 或 ms）</translation>
    </message>
    <message>
        <source>Added to the relative error, for readings without a value in the field ip_error.</source>
        <translation>与相对误差相加，用于 ip_error 字段没有值的数据。</translation>
    </message>
    <message>
        <source>Robust data norm (for readings with outliers)</source>
        <translation>稳健数据范数（用于含离群值的数据）</translation>
    </message>
    <message>
        <source>Blocky model (for sharp boundaries)</source>
        <translation>块状模型（用于清晰的边界）</translation>
    </message>
    <message>
        <source>Vertical weight (below 1 favours layers)</source>
        <translation>垂向权重（小于 1 时偏向层状）</translation>
    </message>
    <message>
        <source>Regularisation (0 finds it from the errors)</source>
        <translation>正则化因子（0 表示由误差确定）</translation>
    </message>
    <message>
        <source>The weight of smoothness against misfit. 5 to 50 is usual; fix it to compare lines or dates.</source>
        <translation>光滑度相对于拟合差的权重。通常为 5 至 50；比较不同测线或日期时可将其固定。</translation>
    </message>
    <message>
        <source>Regularisation of IP (0 finds it from the errors)</source>
        <translation>激电的正则化因子（0 表示由误差确定）</translation>
    </message>
    <message>
        <source>Lowest resistivity (Ωm)</source>
        <translation>最低电阻率 (Ωm)</translation>
    </message>
    <message>
        <source>Highest resistivity (Ωm)</source>
        <translation>最高电阻率 (Ωm)</translation>
    </message>
    <message>
        <source>Starting resistivity (Ωm; 0 chooses)</source>
        <translation>初始电阻率（Ωm；0 为自动）</translation>
    </message>
    <message>
        <source>Starting bodies</source>
        <translation>初始地质体</translation>
    </message>
    <message>
        <source>Depth of the section (m; 0 chooses)</source>
        <translation>断面深度（m；0 为自动）</translation>
    </message>
    <message>
        <source>Cells per electrode spacing</source>
        <translation>每个电极距的单元数</translation>
    </message>
    <message>
        <source>Most iterations</source>
        <translation>最多迭代次数</translation>
    </message>
    <message>
        <source>Memory limit (GB; 0 takes three quarters of the computer&apos;s)</source>
        <translation>内存上限（GB；0 表示本机内存的四分之三）</translation>
    </message>
    <message>
        <source>Invert resistivity and IP</source>
        <translation>电阻率与激电反演</translation>
    </message>
    <message>
        <source>inversion,tomography,ERT,2.5D,chargeability,induced polarisation,gradient sounding,section</source>
        <translation>反演,层析成像,ERT,2.5 维,极化率,激发极化,梯度测深,断面</translation>
    </message>
    <message>
        <source>Finds the sections of resistivity and chargeability that explain a line&apos;s readings.</source>
        <translation>求出能解释一条测线观测数据的电阻率和极化率断面。</translation>
    </message>
    <message>
        <source>Inverted cells</source>
        <translation>反演单元</translation>
    </message>
    <message>
        <source>Inverted section</source>
        <translation>反演断面</translation>
    </message>
    <message>
        <source>Fitted readings</source>
        <translation>拟合后的数据</translation>
    </message>
    <message>
        <source>Chi-squared</source>
        <translation>卡方</translation>
    </message>
    <message>
        <source>RMS misfit (%)</source>
        <translation>均方根拟合差 (%)</translation>
    </message>
    <message>
        <source>Chi-squared of IP</source>
        <translation>激电的卡方</translation>
    </message>
    <message>
        <source>Why it stopped</source>
        <translation>停止原因</translation>
    </message>
    <message>
        <source>Simulate resistivity and IP readings</source>
        <translation>模拟电阻率与激电观测</translation>
    </message>
    <message>
        <source>forward model,synthetic,finite element,ERT,chargeability,survey design</source>
        <translation>正演,合成数据,有限元,ERT,极化率,测量设计</translation>
    </message>
    <message>
        <source>Computes what a survey would read over bodies in uniform ground, with its terrain.</source>
        <translation>计算带地形的均匀大地中存在地质体时的观测值。</translation>
    </message>
    <message>
        <source>Background resistivity (Ωm)</source>
        <translation>背景电阻率 (Ωm)</translation>
    </message>
    <message>
        <source>Background chargeability (mV/V)</source>
        <translation>背景极化率 (mV/V)</translation>
    </message>
    <message>
        <source>Bodies</source>
        <translation>地质体</translation>
    </message>
    <message>
        <source>Noise on resistance (fraction; 0.02 is 2 %)</source>
        <translation>电阻的噪声（小数；0.02 即 2 %）</translation>
    </message>
    <message>
        <source>Noise on chargeability (mV/V)</source>
        <translation>极化率的噪声 (mV/V)</translation>
    </message>
    <message>
        <source>Simulated readings</source>
        <translation>模拟观测数据</translation>
    </message>
    <message>
        <source>Terrain corners</source>
        <translation>地形拐点数</translation>
    </message>
    <message>
        <source>Distortion by terrain, RMS (%)</source>
        <translation>地形畸变，均方根 (%)</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>原始</translation>
    </message>
    <message>
        <source>Terrain alone</source>
        <translation>纯地形</translation>
    </message>
    <message>
        <source>Correct resistivity for terrain</source>
        <translation>电阻率地形改正</translation>
    </message>
    <message>
        <source>Removes the false anomalies that ridges and valleys put into apparent resistivity.</source>
        <translation>消除山脊和山谷在视电阻率中造成的假异常。</translation>
    </message>
    <message>
        <source>Angular domain</source>
        <translation>角域法</translation>
    </message>
    <message>
        <source>Finite element</source>
        <translation>有限元法</translation>
    </message>
    <message>
        <source>Corrected readings</source>
        <translation>改正后的数据</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>参数设置</translation>
    </message>
    <message>
        <source>Depth slices from cells</source>
        <translation>由单元生成深度切片</translation>
    </message>
    <message>
        <source>map,plan,level,interpolate,GeoTIFF,fence</source>
        <translation>平面图,水平切片,插值,GeoTIFF,栅状图</translation>
    </message>
    <message>
        <source>Turns the sections of several lines into maps at chosen depths.</source>
        <translation>把多条测线的断面转为指定深度的平面图。</translation>
    </message>
    <message>
        <source>Depths (m, with commas between; empty chooses)</source>
        <translation>深度（m，以逗号分隔；留空为自动）</translation>
    </message>
    <message>
        <source>Depth slices</source>
        <translation>深度切片</translation>
    </message>
    <message>
        <source>Median depth of investigation</source>
        <translation>中值探测深度</translation>
    </message>
    <message>
        <source>Sounding curves</source>
        <translation>测深曲线</translation>
    </message>
    <message>
        <source>AO or AB/2 (m)</source>
        <translation>AO 或 AB/2 (m)</translation>
    </message>
    <message>
        <source>One sounding curve in %1 is drawn.</source>
        <translation>每 %1 条测深曲线绘出一条。</translation>
    </message>
    <message>
        <source>Pseudosection</source>
        <translation>拟断面</translation>
    </message>
    <message>
        <source>apparent resistivity,IP,sounding curve,gradient sounding</source>
        <translation>视电阻率,激电,测深曲线,梯度测深</translation>
    </message>
    <message>
        <source>Draws readings by position and offset, with the sounding curve of each point.</source>
        <translation>按位置和极距绘制观测数据，并给出各点的测深曲线。</translation>
    </message>
    <message>
        <source>Use it to look over the data before inversion. It is not a true section: its top is level, its ordinate (m) is a convention, and its shapes depend on the array.

The median depth of investigation suits any array. The other ordinates are those of gradient sounding, by AO for three electrodes and AB/2 for four, so that a mixture is spliced where their offsets meet. Readings that fall on one place give their median. IP is drawn too where there is any.

Three-electrode and symmetric readings give sounding curves in the report; mid-gradient and dipole readings do not.</source>
        <translation>用于在反演之前浏览数据。它不是真断面：顶部水平，纵坐标 (m) 只是约定，异常形态随装置而变。

中值探测深度适用于任何装置。其余纵坐标用于梯度测深，三极按 AO、四极按 AB/2 计算，因此混合装置在极距衔接处拼接。落在同一位置的数据取中位数。有激电数据时一并绘出。

三极和对称四极数据在报告中给出测深曲线；中间梯度和偶极数据则不给出。</translation>
    </message>
    <message>
        <source>Ordinate</source>
        <translation>纵坐标</translation>
    </message>
    <message>
        <source>λ of the square-root ordinate</source>
        <translation>平方根纵坐标的 λ</translation>
    </message>
    <message>
        <source>Plotting position</source>
        <translation>记录点位置</translation>
    </message>
    <message>
        <source>As suits the array</source>
        <translation>按装置选取</translation>
    </message>
    <message>
        <source>Middle of MN</source>
        <translation>MN 中点</translation>
    </message>
    <message>
        <source>Midway from A to O</source>
        <translation>AO 中点</translation>
    </message>
    <message>
        <source>Pseudosection cells</source>
        <translation>拟断面单元</translation>
    </message>
    <message>
        <source>These readings give no sounding curves.</source>
        <translation>这些数据不能给出测深曲线。</translation>
    </message>
    <message>
        <source>Section figure from cells</source>
        <translation>由单元绘制断面图</translation>
    </message>
    <message>
        <source>plot,picture,PNG,SVG,PDF,print,cross section</source>
        <translation>绘图,图件,PNG,SVG,PDF,打印,断面</translation>
    </message>
    <message>
        <source>Draws one line&apos;s section, with axes, terrain and a colour bar, as PNG, SVG or PDF.</source>
        <translation>绘制一条测线的断面，带坐标轴、地形和色标，输出为 PNG、SVG 或 PDF。</translation>
    </message>
    <message>
        <source>Title (empty names the line)</source>
        <translation>标题（留空则用测线名）</translation>
    </message>
    <message>
        <source>Value of the lowest colour</source>
        <translation>色标最小值</translation>
    </message>
    <message>
        <source>Value of the highest colour</source>
        <translation>色标最大值</translation>
    </message>
    <message>
        <source>Colour scale</source>
        <translation>色标</translation>
    </message>
    <message>
        <source>As suits the field</source>
        <translation>按字段选取</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>线性</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>对数</translation>
    </message>
    <message>
        <source>Vertical exaggeration (0 chooses)</source>
        <translation>垂向放大（0 为自动）</translation>
    </message>
    <message>
        <source>Fade what is not resolved</source>
        <translation>淡化未分辨的部分</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>图件</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>The cells of an inversion, a pseudosection or a full-gradient section.</source>
        <translation>反演、拟断面或归一化总梯度断面的单元。</translation>
    </message>
    <message>
        <source>Left empty, the first field of values, such as rho.</source>
        <translation>留空时取第一个数值字段，如 rho。</translation>
    </message>
    <message>
        <source>Blank the raster below this confidence (0 to 1)</source>
        <translation>置信度低于此值处栅格留空（0 至 1）</translation>
    </message>
    <message>
        <source>Hides what an inversion&apos;s readings do not resolve. 0 shows everything.</source>
        <translation>隐藏反演数据不能分辨的部分。0 表示全部显示。</translation>
    </message>
    <message>
        <source>Section raster from cells</source>
        <translation>由单元生成断面栅格</translation>
    </message>
    <message>
        <source>GeoTIFF,profile,cross section,fold</source>
        <translation>GeoTIFF,剖面,断面,翻折</translation>
    </message>
    <message>
        <source>Lays one line&apos;s section on the map, folded down beside the line.</source>
        <translation>把一条测线的断面翻折到测线旁边，放在地图上。</translation>
    </message>
    <message>
        <source>Use it to see another line or another field than the one that an algorithm&apos;s own section shows, or after editing the cells.

The raster&apos;s top edge is the highest ground, and is hinged on the line; elevation falls to the right of the line, at the map&apos;s scale. So only the distance along the line is a true map position. The metadata give the distance and elevation of each pixel, in metres.

Values are interpolated between the cells&apos; centres, resistivity in its logarithm. A crooked line is drawn along the straight line through its ends.</source>
        <translation>用于查看算法自带断面以外的测线或字段，或在编辑单元之后使用。

栅格上边为最高地面，以测线为轴；高程按地图比例向测线右侧降低。因此只有沿测线的距离是真实的地图位置。元数据给出每个像元的距离和高程，单位为米。

数值在单元中心之间插值，电阻率按对数插值。弯曲的测线沿其两端的连线绘制。</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>断面</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Done. These files are temporary: %1</source>
        <translation>完成。这些文件是临时文件：%1</translation>
    </message>
    <message>
        <source>Plan a line</source>
        <translation>设计测线</translation>
    </message>
    <message>
        <source>Section viewer</source>
        <translation>断面查看器</translation>
    </message>
    <message>
        <source>Open a model</source>
        <translation>打开模型</translation>
    </message>
    <message>
        <source>%1 electrodes, %2 readings
Line %3 m, reach %4 m, depth about %5 m</source>
        <translation>%1 个电极，%2 个观测
测线 %3 m，排列 %4 m，深度约 %5 m</translation>
    </message>
    <message>
        <source>Tape the spacing along the ground</source>
        <translation>沿地面丈量间距</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>确定</translation>
    </message>
    <message>
        <source>Draw a line</source>
        <translation>画测线</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>帮助</translation>
    </message>
    <message>
        <source>Multi-electrode line</source>
        <translation>高密度测线</translation>
    </message>
    <message>
        <source>Gradient sounding</source>
        <translation>梯度测深</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>Longest offset</source>
        <translation>最大极距</translation>
    </message>
    <message>
        <source>Drag on the map, or click twice, to draw the line. Then drag its ends or its middle.</source>
        <translation>在地图上拖动或点击两次画出测线，然后可拖动其端点或中部。</translation>
    </message>
    <message>
        <source>This needs the Processing plugin; enable it in the plugin manager.</source>
        <translation>此功能需要“处理”插件，请在插件管理器中启用。</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>等值线</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>测线</translation>
    </message>
    <message>
        <source>Exaggeration</source>
        <translation>垂向放大</translation>
    </message>
    <message>
        <source>Export the figure</source>
        <translation>导出图件</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Distance %1 m</source>
        <translation>距离 %1 m</translation>
    </message>
    <message>
        <source>Elevation %1 m</source>
        <translation>高程 %1 m</translation>
    </message>
    <message>
        <source>Depth %1 m</source>
        <translation>深度 %1 m</translation>
    </message>
    <message>
        <source>Number of the first electrode</source>
        <translation>第一个电极的编号</translation>
    </message>
    <message>
        <source>1, and 0 is remote</source>
        <translation>1（0 表示无穷远极）</translation>
    </message>
    <message>
        <source>Is remote</source>
        <translation>为无穷远极</translation>
    </message>
    <message>
        <source>Is where the file says</source>
        <translation>位于文件所给位置</translation>
    </message>
    <message>
        <source>The file&apos;s values</source>
        <translation>文件中的数值</translation>
    </message>
    <message>
        <source>Resistances</source>
        <translation>电阻</translation>
    </message>
    <message>
        <source>Apparent resistivities</source>
        <translation>视电阻率</translation>
    </message>
    <message>
        <source>Unit of the voltage column</source>
        <translation>电压列的单位</translation>
    </message>
    <message>
        <source>Unit of the current column</source>
        <translation>电流列的单位</translation>
    </message>
    <message>
        <source>Unit of the errors</source>
        <translation>误差的单位</translation>
    </message>
    <message>
        <source>Fraction</source>
        <translation>小数</translation>
    </message>
    <message>
        <source>Per cent</source>
        <translation>百分数</translation>
    </message>
    <message>
        <source>That of the values</source>
        <translation>与数值的单位相同</translation>
    </message>
    <message>
        <source>Readings whose own values disagree</source>
        <translation>自身数值相互矛盾的读数</translation>
    </message>
    <message>
        <source>Mark not valid</source>
        <translation>标记为无效</translation>
    </message>
    <message>
        <source>Use the resistance</source>
        <translation>采用电阻</translation>
    </message>
    <message>
        <source>Use the apparent resistivity</source>
        <translation>采用视电阻率</translation>
    </message>
    <message>
        <source>Readings with a median depth of %1 to %2 m</source>
        <translation>中值深度为 %1 至 %2 m 的数据</translation>
    </message>
    <message>
        <source>Writes one line for RES2DINV, or a line or an area in the unified format for pyGIMLi and BERT.</source>
        <translation>将一条测线写成 RES2DINV 格式，或将一条测线或一个测区写成供 pyGIMLi 和 BERT 使用的统一格式。</translation>
    </message>
    <message>
        <source>Reads a line or an area of resistivity and IP readings from an instrument or inversion file, and puts it on the map.</source>
        <translation>从仪器文件或反演文件读取一条测线或一个测区的电阻率和激电数据，并放到地图上。</translation>
    </message>
    <message>
        <source>One line, drawn from the first electrode towards the last; for a grid, from its origin along its x axis.</source>
        <translation>一条从第一个电极画向最后一个电极的线；对于网格，则从其原点沿 x 轴画出。</translation>
    </message>
    <message>
        <source>Import many resistivity lines</source>
        <translation>批量导入电阻率测线</translation>
    </message>
    <message>
        <source>ERT,IP,3D,grid,batch,RES2DINV,pro,GPS,read</source>
        <translation>ERT,IP,3D,三维,测网,批量,RES2DINV,pro,GPS,读取</translation>
    </message>
    <message>
        <source>Reads many survey files into one pair of layers, each as a line named after its file.</source>
        <translation>将多个测量文件读入一对图层，每个文件为一条以文件名命名的测线。</translation>
    </message>
    <message>
        <source>Survey files, or a list of them</source>
        <translation>测量文件或其列表</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>路线</translation>
    </message>
    <message>
        <source>Lines named after the files, each drawn from the first electrode towards the last.</source>
        <translation>以文件名命名的线，每条从第一个电极画向最后一个电极。</translation>
    </message>
    <message>
        <source>Field with the routes&apos; names (empty finds it)</source>
        <translation>路线名称字段（留空则自动查找）</translation>
    </message>
    <message>
        <source>Use electrode and GPS files beside the surveys</source>
        <translation>使用测量文件旁的电极文件和 GPS 文件</translation>
    </message>
    <message>
        <source>Merge resistivity surveys</source>
        <translation>合并电阻率测量</translation>
    </message>
    <message>
        <source>ERT,3D,combine,join,append,roll-along,crossing</source>
        <translation>ERT,3D,三维,合并,连接,追加,滚动测量,交叉</translation>
    </message>
    <message>
        <source>Combines readings and electrodes layers, in any CRSs, into one pair.</source>
        <translation>将任意坐标系的观测数据图层和电极图层合并为一对。</translation>
    </message>
    <message>
        <source>Readings layers</source>
        <translation>观测数据图层</translation>
    </message>
    <message>
        <source>Electrodes layers, in the same order</source>
        <translation>电极图层（顺序相同）</translation>
    </message>
    <message>
        <source>Keep lines apart</source>
        <translation>各测线保持独立</translation>
    </message>
    <message>
        <source>Join by position</source>
        <translation>按位置连接</translation>
    </message>
    <message>
        <source>Distance within which electrodes are one (m; 0 takes a tenth of the spacing)</source>
        <translation>视为同一电极的距离（m；0 表示取电极距的十分之一）</translation>
    </message>
    <message>
        <source>Keep the electrodes&apos; elevations, and bend the DEM to meet them</source>
        <translation>保留电极的高程，并调整 DEM 与之吻合</translation>
    </message>
    <message>
        <source>For electrodes that were levelled, or surveyed with precise GPS, on a DEM that is coarser than their spacing. Heights from a hand-held GPS are worse than most DEMs.</source>
        <translation>适用于经水准测量或高精度 GPS 测量的电极，且 DEM 比电极距更粗的情形。手持 GPS 的高程比多数 DEM 更差。</translation>
    </message>
    <message>
        <source>Allow for the terrain beside the line (needs a DEM)</source>
        <translation>考虑测线两侧的地形（需要 DEM）</translation>
    </message>
    <message>
        <source>Scales each reading so that uniform ground gives what it would under the DEM&apos;s real surface. Without it, the terrain is taken to run on unchanged across the line.</source>
        <translation>按比例调整每个数据，使均匀大地的响应与 DEM 真实地表下的一致。不选时，假定地形沿垂直测线方向不变。</translation>
    </message>
    <message>
        <source>topography,wedge,angular domain,finite element,geometric factor,ERT,3D,DEM</source>
        <translation>地形,楔形,角域,有限元,装置系数,ERT,3D,三维,DEM</translation>
    </message>
    <message>
        <source>Use it before reading a pseudosection or a profile from rough ground, or before passing data to a program that assumes flat ground. Inversion here needs no correction first: it models the terrain itself.

Each reading is divided by what uniform ground with the same terrain would give. It adds k_terrain (m), terrain_factor and rhoa_corrected (Ωm); the measured resistance is kept. Any array of two, three or four electrodes will do.

With a DEM, choose 3D from the DEM. It models the real surface all around the electrodes, serves crooked lines, areas and remote electrodes, and is exact to about 0.2 %. It warns if the DEM is too small or too coarse, or has holes or cliffs.

The other two methods take the terrain to run on unchanged across the line, and with a DEM they warn where it does not. On such terrain the angular-domain method, which multiplies exact wedge solutions, leaves 1 to 2 % RMS, and the finite elements remove that too. Without a DEM, the ground is level beyond the line&apos;s ends. A reading whose signal the terrain all but cancels is marked not valid.</source>
        <translation>在解释起伏地形上的拟断面或剖面之前，或把数据交给假定水平地面的程序之前使用。本工具箱的反演无需先做改正：它自行模拟地形。

每个观测值都除以相同地形的均匀大地所应给出的值。增加 k_terrain (m)、terrain_factor 和 rhoa_corrected (Ωm)；实测电阻保留不变。二极、三极、四极的任何装置均可。

有 DEM 时，请选择“基于 DEM 的三维方法”。它模拟电极四周的真实地表，适用于弯曲测线、测区和远电极，精度约为 0.2 %。DEM 过小、过粗或有空洞、陡崖时会给出警告。

另两种方法假定地形沿垂直测线方向不变；有 DEM 时，若不符合则给出警告。在这种地形上，将楔形精确解相乘的角域法留有 1 至 2 % 的均方根误差，有限元法可将其消除。没有 DEM 时，测线两端以外的地面视为水平。信号几乎被地形抵消的数据会标记为无效。</translation>
    </message>
    <message>
        <source>3D from the DEM</source>
        <translation>基于 DEM 的三维方法</translation>
    </message>
    <message>
        <source>Terrain alone, in 3D</source>
        <translation>纯地形影响（三维）</translation>
    </message>
    <message>
        <source>Terrain alone, in 2D</source>
        <translation>纯地形影响（二维）</translation>
    </message>
    <message>
        <source>What 2D would leave: the 3D factor over the 2D one</source>
        <translation>二维改正的残余：三维系数与二维系数之比</translation>
    </message>
    <message>
        <source>The terrain around the electrodes</source>
        <translation>电极周围的地形</translation>
    </message>
    <message>
        <source>Left by a 2D correction, RMS (%)</source>
        <translation>二维改正的残余，均方根 (%)</translation>
    </message>
    <message>
        <source>At an elevation of %1 m</source>
        <translation>高程 %1 m 处</translation>
    </message>
    <message>
        <source>%1 m below the ground</source>
        <translation>地面以下 %1 m</translation>
    </message>
    <message>
        <source>Left empty, the latest result (reduced, corrected or anomaly), or else the field value.</source>
        <translation>留空时取最新的结果（reduced、corrected 或 anomaly），否则取 value 字段。</translation>
    </message>
    <message>
        <source>Raw values go out as resistances (Ω) with the electrodes&apos; elevations, for a program that models terrain. Terrain-corrected values go out as flat ground, at the electrodes&apos; distances along the ground. A file never holds both, which would correct twice. Correct them first, by any method; 3D from the DEM is the most exact.

The third choice needs a DEM. It removes only the effect of the relief beside the line and keeps the elevations, so that a 2D program which models the terrain gives the right section.

Readings that are not valid are left out, and counted in the log. A line is written with distances along it, and an area with x, y and z in metres.</source>
        <translation>原始数据以电阻 (Ω) 连同电极高程导出，供能够模拟地形的程序使用。地形改正后的数据按水平地面导出，电极位置取沿地面的距离。同一文件不会兼有两者，以免重复改正。请先用任一方法改正；“基于 DEM 的三维方法”最精确。

第三个选项需要 DEM。它只消除测线旁侧地形的影响并保留高程，使能模拟地形的二维程序得到正确的断面。

无效数据不导出，其数量记入日志。测线按沿线距离写出，测区按以米为单位的 x、y、z 写出。</translation>
    </message>
    <message>
        <source>Corrected for the relief beside the line, with topography</source>
        <translation>已改正旁侧地形，带地形</translation>
    </message>
    <message>
        <source>Write the errors in a RES2DINV file</source>
        <translation>在 RES2DINV 文件中写入误差</translation>
    </message>
    <message>
        <source>They add three lines to the header and a column to each reading, which some programs do not read.</source>
        <translation>误差会使文件头增加三行、每个观测值增加一列，有些程序无法读取。</translation>
    </message>
    <message>
        <source>The table may be CSV, TSV, XLSX, Geosoft XYZ or plain columns, with English or Chinese headings or none. Without headings, two columns are distance and value, three are x, y and value, and four are x, y, z and value. Otherwise name the columns by heading or number.

Give the CRS of x (east) and y (north). A table of distances is placed along the route, with its least distance at the route&apos;s start; without one it lies on y = 0 in local metres. Distances are horizontal, and they and elevations are in metres.

Values keep their unit, usually mV. Other columns are kept, and so are rows with a gap, with valid false and a note. Raw readings with times, bases, references, or from and to go on to &quot;Reduce SP or MALM readings&quot;.</source>
        <translation>表格可以是 CSV、TSV、XLSX、Geosoft XYZ 或纯文本列，表头可为英文、中文，也可没有。无表头时，两列为距离和数值，三列为 x、y 和数值，四列为 x、y、z 和数值。其他情况请用表头或列号指定各列。

请给出 x（东）和 y（北）的坐标系。只有距离的表格沿路线放置，最小距离位于路线起点；没有路线时放在本地米制坐标的 y = 0 上。距离为水平距离，距离和高程均以米为单位。

数值保持原单位，通常为 mV。其他列均保留；有缺项的行也保留，其 valid 为 false 并附有说明。带有时间、基点、参考点或起止点的原始读数，请接着使用“整理自然电位或充电法读数”。</translation>
    </message>
    <message>
        <source>Above the ground</source>
        <translation>地面以上</translation>
    </message>
    <message>
        <source>Free space</source>
        <translation>自由空间</translation>
    </message>
    <message>
        <source>With a DEM, insulating air models how the terrain bends the current, as real ground does. Free space leaves that out, as most published models do.</source>
        <translation>提供 DEM 时，“绝缘空气”会像真实大地那样模拟地形对电流的畸变。“自由空间”与多数已发表的模型一样不考虑这一点。</translation>
    </message>
    <message>
        <source>Return electrode (empty is far away)</source>
        <translation>回路电极（留空为无穷远）</translation>
    </message>
    <message>
        <source>Invert for sources and the body</source>
        <translation>场源与地质体反演</translation>
    </message>
    <message>
        <source>MALM,SP,inversion,current density,plate,strike,dip,ore,leak,3D</source>
        <translation>充电法,自然电位,反演,电流密度,板,走向,倾角,矿体,渗漏,三维</translation>
    </message>
    <message>
        <source>Finds where current leaves the ground&apos;s conductors, and the shape of the body.</source>
        <translation>求出电流从地下导体流出的位置及地质体的形状。</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>测量类型</translation>
    </message>
    <message>
        <source>Mise-à-la-masse</source>
        <translation>充电法</translation>
    </message>
    <message>
        <source>Self-potential</source>
        <translation>自然电位</translation>
    </message>
    <message>
        <source>Cells of a resistivity inversion</source>
        <translation>电阻率反演的单元</translation>
    </message>
    <message>
        <source>Noise (in the readings&apos; unit; 0 estimates it)</source>
        <translation>噪声（观测值的单位；0 为自动估计）</translation>
    </message>
    <message>
        <source>Current of a mise-à-la-masse survey (A)</source>
        <translation>充电法的供电电流 (A)</translation>
    </message>
    <message>
        <source>Resistivity of uniform ground, for self-potential (Ωm)</source>
        <translation>均匀大地的电阻率，用于自然电位 (Ωm)</translation>
    </message>
    <message>
        <source>Length of the sources across a single line (m)</source>
        <translation>场源垂直于单条测线的长度 (m)</translation>
    </message>
    <message>
        <source>Left empty, they are compact for mise-à-la-masse and endless for self-potential.</source>
        <translation>留空时，充电法取紧凑场源，自然电位取无限长场源。</translation>
    </message>
    <message>
        <source>Source cells</source>
        <translation>场源单元</translation>
    </message>
    <message>
        <source>Slices of current density</source>
        <translation>电流密度切片</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>地质体</translation>
    </message>
    <message>
        <source>RMS misfit of the image</source>
        <translation>图像的均方根拟合差</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>Depth of the centre (m below the ground)</source>
        <translation>中心深度（地面以下，m）</translation>
    </message>
    <message>
        <source>%1 %2 m above ground</source>
        <translation>%1：地面以上 %2 m</translation>
    </message>
    <message>
        <source>%1 %2 m below ground</source>
        <translation>%1：地面以下 %2 m</translation>
    </message>
    <message>
        <source>fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>peak</source>
        <translation>峰值</translation>
    </message>
    <message>
        <source>%1, on long body %2</source>
        <translation>%1，位于长条形地质体 %2 上</translation>
    </message>
    <message>
        <source>Anomaly without a point</source>
        <translation>没有奇点的异常</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标注</translation>
    </message>
    <message>
        <source>Peak, below the DEM (m)</source>
        <translation>峰值深度，自 DEM 起算 (m)</translation>
    </message>
    <message>
        <source>The stations lie on a datum at an elevation of %1 m, not on the ground. The labels count from the ground.</source>
        <translation>测点位于高程为 %1 m 的基准面上，而非地面。标注的深度自地面起算。</translation>
    </message>
    <message>
        <source>Long body</source>
        <translation>长条形地质体</translation>
    </message>
    <message>
        <source>Use it for a first depth to a charged or polarised body, with no starting model. The profile is continued downwards, and the normalized full gradient (NFG) peaks at singular points, such as a body&apos;s centre or a sheet&apos;s top edge.

Each singular point has two depths, in metres below the stations. The peak&apos;s is good to about a tenth on clean data, and noise makes it too shallow. The fitted depth comes from least squares on the readings and has a 95 % interval: prefer it.

The line should cross the body, be about ten times as long as the body is deep, and have at least three stations in one depth. A body off to the side appears at its slant distance.

The stations should be level. On rough ground, run the SP terrain correction first and choose its field &quot;corrected&quot;; with the DEM, the air is then blank and depths below the ground are given too. Where the current electrode stands beside the body, take the pure anomaly first.</source>
        <translation>无需初始模型即可初步估计充电体或极化体的深度。剖面被向下延拓，归一化总梯度在奇点处出现峰值，如地质体中心或板的顶端。

每个奇点有两个深度，均为测点以下的米数。无噪数据的峰值深度误差约一成，噪声会使其偏浅。拟合深度由观测值的最小二乘拟合得到，带有 95 % 区间，应优先采用。

测线应穿过地质体，长度约为埋深的十倍，且每一个埋深的距离内至少有三个测点。旁侧的地质体显示在其斜距处。

测点应在同一水平面上。地形起伏时，请先做自然电位地形改正并选择其 &quot;corrected&quot; 字段；提供 DEM 时，地面以上的部分留空，并给出地面以下的深度。充电点位于地质体旁侧时，请先求纯异常。</translation>
    </message>
    <message>
        <source>Slices are blank where they lie above the ground.</source>
        <translation>切片高出地面的部分留空。</translation>
    </message>
    <message>
        <source>Use it where stations cover an area: on a grid of any direction, on lines, or scattered. They are gridded and continued downwards, and the normalized full gradient (NFG) peaks over each source. The raster has one band for each depth, in metres below the stations, and no data outside the survey.

The double series treats the map as a whole, and outlines a body best; its peaks lie 10 to 25 % too deep. Profiles continues each row of the grid along the lines on its own, which suits a long body crossed by widely spaced lines; rows to the side of a body show it at its slant distance.

Take depths from the singular points&apos; fitted_depth, which has a 95 % interval, and places from fitted_x and fitted_y. The survey should be about ten times as wide as the source is deep.

The stations should be level. On rough ground, run the SP terrain correction first and choose its field &quot;corrected&quot;; with the DEM, the air is then blank, depths below the ground are given too, and the slices can follow the ground.</source>
        <translation>适用于面积性测量：测点可以是任意方向的测网、测线或散点。测点经网格化并向下延拓，归一化总梯度在每个场源上方出现峰值。栅格的每个波段对应一个深度（测点以下的米数），测区之外为无数据。

二重级数将整幅图一并处理，最能勾画地质体轮廓；其峰位偏深 10 至 25 %。剖面法沿测线方向逐行单独延拓，适合被稀疏测线穿过的长条形地质体；旁侧各行把它显示在斜距处。

深度请取奇点的 fitted_depth（带 95 % 区间），位置请取 fitted_x 和 fitted_y。测区宽度应约为场源深度的十倍。

测点应在同一水平面上。地形起伏时，请先做自然电位地形改正并选择其 &quot;corrected&quot; 字段；提供 DEM 时，地面以上的部分留空，并给出地面以下的深度，切片也可随地形起伏。</translation>
    </message>
    <message>
        <source>Depths of the slices count from</source>
        <translation>切片深度的起算面</translation>
    </message>
    <message>
        <source>The stations, or their datum</source>
        <translation>测点或其基准面</translation>
    </message>
    <message>
        <source>The ground</source>
        <translation>地面</translation>
    </message>
    <message>
        <source>After a terrain correction the stations lie on a level datum. Slices below the ground follow the DEM.</source>
        <translation>地形改正后，测点位于水平基准面上。自地面起算的切片随 DEM 起伏。</translation>
    </message>
    <message>
        <source>Use it where the current enters the rock near a body, not the body itself. The electrode is then the strongest singular point, and would hide the body in an NFG section.

The field of a point electrode in uniform ground is written to &quot;normal&quot; with the base level, and the rest to &quot;anomaly&quot;, both in the unit of the readings. Pass &quot;anomaly&quot; on to the NFG.

ρI is fitted robustly unless you give it, in the readings&apos; unit times metres: for readings in mV, Ωm × mA.

With a DEM, that field follows the terrain, unless you choose free space; without one it is ρI/(2πR). Give the place of a return electrode that is not far away. The distortion by layering is not modelled, and stays in the anomaly.</source>
        <translation>适用于在地质体附近的围岩中供电、而非直接对其充电的情形。此时电极是最强的奇点，会在归一化总梯度断面中掩盖地质体。

均匀大地中点电极的场连同基值写入 &quot;normal&quot;，其余写入 &quot;anomaly&quot;，单位均与观测值相同。请将 &quot;anomaly&quot; 用于归一化总梯度。

若不给定 ρI，则作稳健拟合；其单位为观测值单位乘以米：观测值为 mV 时即 Ωm × mA。

提供 DEM 时，该场随地形变化，除非选择自由空间；没有 DEM 时为 ρI/(2πR)。回路电极不够远时请给出其位置。分层造成的畸变未作模拟，会留在异常中。</translation>
    </message>
    <message>
        <source>Reduced</source>
        <translation>整理后</translation>
    </message>
    <message>
        <source>Potential per ampere</source>
        <translation>每安培电位</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>整理前后</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>漂移</translation>
    </message>
    <message>
        <source>There are no base readings, so no drift was removed.</source>
        <translation>没有基点读数，因此未做漂移改正。</translation>
    </message>
    <message>
        <source>Base readings</source>
        <translation>基点读数</translation>
    </message>
    <message>
        <source>Minutes since the first reading</source>
        <translation>距首个读数的分钟数</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Base reading</source>
        <translation>基点读数</translation>
    </message>
    <message>
        <source>Misclosures</source>
        <translation>闭合差</translation>
    </message>
    <message>
        <source>No loop or crossing closes, so nothing checks the readings or their ties.</source>
        <translation>没有闭合环或交叉点，因此无法检核读数及其联测。</translation>
    </message>
    <message>
        <source>Closures: %1. A misclosure is a reading, freed of drift, less what the earlier readings predict for it. The adjustment puts the noise of one reading at %2.</source>
        <translation>闭合数：%1。闭合差是去除漂移后的读数减去由先前读数推算的值。平差得到的单次读数噪声为 %2。</translation>
    </message>
    <message>
        <source>Suspect</source>
        <translation>可疑</translation>
    </message>
    <message>
        <source>Misclosure</source>
        <translation>闭合差</translation>
    </message>
    <message>
        <source>The largest %1 are listed; the field misclosure has them all.</source>
        <translation>仅列出最大的 %1 个；全部闭合差见 misclosure 字段。</translation>
    </message>
    <message>
        <source>Station&apos;s first row</source>
        <translation>测点首次出现的行</translation>
    </message>
    <message>
        <source>Readings in the loop</source>
        <translation>环内读数个数</translation>
    </message>
    <message>
        <source>Reduce SP or MALM readings</source>
        <translation>整理自然电位或充电法读数</translation>
    </message>
    <message>
        <source>self-potential,MALM,drift,base,reference,leapfrog,gradient,loop,closure,tie,current</source>
        <translation>自然电位,充电法,漂移,基点,参考点,蛙跳,梯度,闭合环,闭合差,联测,电流,SP,MALM</translation>
    </message>
    <message>
        <source>Turns the raw readings of a field book into one map of potential.</source>
        <translation>把野外记录中的原始读数整理为统一的电位图。</translation>
    </message>
    <message>
        <source>Use it before any other step, on readings in the order in which they were taken. It removes the drift between base readings, ties moved references to the first, sums gradient and leapfrog readings, and spreads the misclosures of loops and crossings by least squares. With a current, it gives the potential per ampere.

Fields left empty are found by their usual names, such as time, station, base, reference, from, to and current. A reading is the potential at its station less that at its reference. A base is a station called BASE, one that is marked, or one that opens and closes a line.

The result is the field reduced, in the unit of the readings; later steps take it by default. Check the drift and the misclosures in the report.</source>
        <translation>请在其他步骤之前使用，读数应按观测顺序排列。它去除基点读数之间的漂移，把移动过的参考点联测到第一个参考点，累加梯度和蛙跳读数，并用最小二乘法分配闭合环和交叉点的闭合差。给出电流时，结果为每安培的电位。

留空的字段按常用名称查找，如时间、测点、基点、参考点、起点、终点和电流。读数是测点电位减去参考点电位。基点是名为 BASE 或“基点”的测点、有标记的测点，或测线起止于其上的测点。

结果为 reduced 字段，单位与读数相同；后续步骤默认采用该字段。请在报告中检查漂移和闭合差。</translation>
    </message>
    <message>
        <source>Time field</source>
        <translation>时间字段</translation>
    </message>
    <message>
        <source>Clock times, with or without dates, or numbers in any unit.</source>
        <translation>钟表时间（可带日期），或任意单位的数字。</translation>
    </message>
    <message>
        <source>Base field</source>
        <translation>基点字段</translation>
    </message>
    <message>
        <source>Marks the base readings, or names in every row the base against which it was read.</source>
        <translation>标记基点读数，或在每一行给出该读数所相对的基点名称。</translation>
    </message>
    <message>
        <source>Reference field</source>
        <translation>参考点字段</translation>
    </message>
    <message>
        <source>The station of the fixed electrode, or any name that changes when it is moved.</source>
        <translation>固定电极所在的测点，或随其移动而改变的任意名称。</translation>
    </message>
    <message>
        <source>From field</source>
        <translation>起点字段</translation>
    </message>
    <message>
        <source>For gradient and leapfrog readings: the station of the rear electrode.</source>
        <translation>用于梯度和蛙跳读数：后电极所在的测点。</translation>
    </message>
    <message>
        <source>To field</source>
        <translation>终点字段</translation>
    </message>
    <message>
        <source>The station of the front electrode, at which the row&apos;s point lies.</source>
        <translation>前电极所在的测点，即该行的点位。</translation>
    </message>
    <message>
        <source>Current field</source>
        <translation>电流字段</translation>
    </message>
    <message>
        <source>Each reading is from the station before it on its line</source>
        <translation>每个读数均相对于同一测线上的前一测点</translation>
    </message>
    <message>
        <source>For gradient readings without from and to.</source>
        <translation>用于没有起点和终点字段的梯度读数。</translation>
    </message>
    <message>
        <source>Every second reading of a line has its sign reversed</source>
        <translation>测线上每隔一个读数符号相反</translation>
    </message>
    <message>
        <source>For leapfrogged electrodes whose leads were not swapped.</source>
        <translation>用于蛙跳移动电极而未对调导线的情况。</translation>
    </message>
    <message>
        <source>Station field</source>
        <translation>测点字段</translation>
    </message>
    <message>
        <source>Date field</source>
        <translation>日期字段</translation>
    </message>
    <message>
        <source>Error field</source>
        <translation>误差字段</translation>
    </message>
    <message>
        <source>Each reading&apos;s standard deviation, in its own unit. Without it, all weigh the same.</source>
        <translation>每个读数的标准差，单位与读数相同。未给出时各读数等权。</translation>
    </message>
    <message>
        <source>Unit of the current</source>
        <translation>电流单位</translation>
    </message>
    <message>
        <source>From the field&apos;s name</source>
        <translation>由字段名确定</translation>
    </message>
    <message>
        <source>Distance within which rows are one station (m; 0 chooses)</source>
        <translation>视为同一测点的距离（m；0 为自动）</translation>
    </message>
    <message>
        <source>Find fields by their names</source>
        <translation>按名称查找字段</translation>
    </message>
    <message>
        <source>Sort the rows by time</source>
        <translation>按时间对各行排序</translation>
    </message>
    <message>
        <source>Give unconnected parts a zero each</source>
        <translation>互不连通的部分各取零点</translation>
    </message>
    <message>
        <source>Reduced stations</source>
        <translation>整理后的测点</translation>
    </message>
    <message>
        <source>Range of the drift</source>
        <translation>漂移幅度</translation>
    </message>
    <message>
        <source>Largest misclosure</source>
        <translation>最大闭合差</translation>
    </message>
    <message>
        <source>Use it to see whether a planned survey would detect a target, or to try a method on a known answer. The potential goes into the field &quot;value&quot;.

The point source, the sphere beside a current electrode and the charged plate are mise-à-la-masse models; their strength is ρI, so Ωm × mA gives mV. The cylinder and the sheet are SP models of endless strike; their strength is M, in mV·m and mV, and a positive one gives a negative anomaly.

The depth is that of the centre, or of a plate&apos;s or sheet&apos;s top edge. Whatever is left empty is scaled to the survey: the body lies under its middle, a fifteenth of its length deep, striking across it, with a peak near 100 mV.

With a DEM, the bending of the current by the terrain is modelled, unless you choose free space. A charged model can have its return electrode at a known place.</source>
        <translation>可用来判断设计的测量能否发现目标，或用已知答案试验某种方法。电位写入 &quot;value&quot; 字段。

点源、供电电极旁的球体和充电板是充电法模型，其强度为 ρI，故 Ωm × mA 得到 mV。圆柱和薄板是走向无限长的自然电位模型，其强度为 M，单位分别为 mV·m 和 mV，正值产生负异常。

深度指中心深度，或板和薄板的顶端深度。留空的参数按测区尺度取值：地质体位于测区中部之下，深度为测区长度的十五分之一，走向与之垂直，峰值约 100 mV。

提供 DEM 时会模拟地形对电流的畸变，除非选择自由空间。充电模型的回路电极可以位于已知位置。</translation>
    </message>
    <message>
        <source>Depth of the top (m)</source>
        <translation>顶端深度 (m)</translation>
    </message>
    <message>
        <source>Depth of the bottom (m)</source>
        <translation>底端深度 (m)</translation>
    </message>
    <message>
        <source>Strike (° from north)</source>
        <translation>走向（自北起，°）</translation>
    </message>
    <message>
        <source>Length along the strike (m)</source>
        <translation>走向长度 (m)</translation>
    </message>
    <message>
        <source>Extent down the dip (m)</source>
        <translation>沿倾向的延深 (m)</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>Readings less the image&apos;s potential</source>
        <translation>观测值减去图像的电位</translation>
    </message>
    <message>
        <source>Across the body</source>
        <translation>横切地质体</translation>
    </message>
    <message>
        <source>Along the body</source>
        <translation>沿地质体</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>板</translation>
    </message>
    <message>
        <source>Compact source</source>
        <translation>紧凑场源</translation>
    </message>
    <message>
        <source>Centre, in the stations&apos; CRS</source>
        <translation>中心（测点的坐标系）</translation>
    </message>
    <message>
        <source>No simple body fits the readings.</source>
        <translation>没有简单地质体能够拟合观测值。</translation>
    </message>
    <message>
        <source>RMS misfit of the best body</source>
        <translation>最佳地质体的均方根拟合差</translation>
    </message>
    <message>
        <source>The image is the most compact that fits. It shows where the current is centred; a smooth body may appear as a few spots.</source>
        <translation>图像是能拟合数据的最紧凑者。它显示电流集中之处；连续的地质体可能呈现为几个斑点。</translation>
    </message>
    <message>
        <source>Use it before the NFG or characteristic points, which take the stations to be level. The output has the stations on the datum, with the field &quot;corrected&quot; in the unit of the readings; pass that field on, with the DEM for depths below the ground.

Insulating air, the default, is for field data: no current crosses the surface, and the result is what the same sources would make if uniform ground were filled up to the datum. The dipole layer is the published method: it continues the field upwards as if through free space, and is exact only for models that ignore the air, as most published ones do. It warns where the two differ.

Profiles takes the terrain and the sources to run on unchanged across each line. Map uses the ground in three dimensions, and needs stations over an area. Stations that cover an area and form no lines are always taken as a map. A DEM should reach well past the survey.

The datum is by default the highest ground under the survey. A higher one smooths the result; a lower one is refused. Groundwater flowing downhill adds a potential in proportion to elevation, which can be fitted and removed first. An anomaly that coincides with a hill can be mistaken for that trend.</source>
        <translation>归一化总梯度和特征点法假定测点水平，请先做此改正。输出的测点位于基准面上，&quot;corrected&quot; 字段的单位与观测值相同；请将该字段传给后续步骤，并提供 DEM 以得到地面以下的深度。

绝缘空气法为默认方法，适用于野外数据：电流不能穿过地表，结果是用均匀大地填平到基准面时同样场源所产生的场。偶层法是已发表的方法：它如同在自由空间中一样把场向上延拓，仅对不考虑空气的模型（如多数已发表的模型）是精确的。两者有差异时它会给出警告。

“剖面”假定地形和场源在垂直测线方向上不变。“平面”使用三维地面，需要面积性测点。覆盖一个面积且不构成测线的测点总是按平面处理。DEM 应远远超出测区。

基准面默认取测区内的最高地面。更高的基准面会使结果变平滑，更低的则被拒绝。地下水顺坡流动会产生与高程成正比的电位，可先拟合并去除。与山丘重合的异常可能被误认为这种趋势。</translation>
    </message>
    <message>
        <source>Use it on a line that crosses a vein or a graphite or sulphide layer at right angles and runs well past the anomaly. Each line gives one sheet; set a window to pick one anomaly out of a long line.

Least squares fits every reading at its true elevation, and gives a 95 % interval for each quantity. With a DEM it allows for the bending of the current by the terrain. Characteristic points is the classical construction from the curve&apos;s extremes and widths: it needs level stations, and is about twice as sensitive to noise.

The sheet is a 3D line from its top edge to its bottom edge. Depths are in metres below the stations over the top edge. &quot;dip&quot; runs from 0° to 180° from the direction of rising distance; &quot;dip_angle&quot; and &quot;dip_direction&quot; say the same as a geologist would. The amplitude and base level are in the unit of the readings.

The bottom edge is always less certain than the top, and you are warned where it is unresolved. On a line oblique to the strike, depths come out too great.</source>
        <translation>适用于垂直穿过矿脉、石墨层或硫化物层且远远超出异常范围的测线。每条测线得到一个薄板；可设置窗口从长测线中选出一个异常。

最小二乘法按真实高程拟合每个观测值，并给出各参数的 95 % 区间。提供 DEM 时会考虑地形对电流的畸变。特征点法是利用曲线极值和宽度的经典作图法：它要求测点水平，对噪声的敏感程度约为前者的两倍。

薄板以从顶端到底端的三维线表示。深度为顶端上方测点以下的米数。&quot;dip&quot; 自距离增大的方向起，从 0° 到 180°；&quot;dip_angle&quot; 和 &quot;dip_direction&quot; 是地质上习惯的倾角和倾向。幅值和基值的单位与观测值相同。

底端总不如顶端确定，无法分辨时会给出警告。测线与走向斜交时，深度会偏大。</translation>
    </message>
    <message>
        <source>Bodies in 3D</source>
        <translation>三维地质体</translation>
    </message>
    <message>
        <source>Outlines with the fields top and bottom (m below the ground), rho (Ωm) and optionally ip (mV/V). A later one covers an earlier one. With it, the whole survey is modelled in 3D.</source>
        <translation>带有 top 和 bottom（地面以下，m）、rho (Ωm) 及可选的 ip (mV/V) 字段的轮廓。后面的覆盖前面的。提供后整个测区按三维模拟。</translation>
    </message>
    <message>
        <source>Field of a body&apos;s top</source>
        <translation>地质体顶面字段</translation>
    </message>
    <message>
        <source>Field of a body&apos;s bottom</source>
        <translation>地质体底面字段</translation>
    </message>
    <message>
        <source>Field of a body&apos;s resistivity</source>
        <translation>地质体电阻率字段</translation>
    </message>
    <message>
        <source>Field of a body&apos;s chargeability</source>
        <translation>地质体极化率字段</translation>
    </message>
    <message>
        <source>Depth of the volume (m; 0 chooses)</source>
        <translation>三维体的深度（m；0 为自动选择）</translation>
    </message>
    <message>
        <source>Invert in 3D</source>
        <translation>三维反演</translation>
    </message>
    <message>
        <source>inversion,tomography,ERT,3D,volume,grid,chargeability,depth slices,VTK,ParaView</source>
        <translation>反演,层析成像,ERT,三维,三维体,测网,极化率,深度切片,VTK,ParaView</translation>
    </message>
    <message>
        <source>Finds the volume of resistivity and chargeability that explains many lines at once.</source>
        <translation>求出能同时解释多条测线的三维电阻率和极化率。</translation>
    </message>
    <message>
        <source>Use it on any mix of parallel, crossing and crooked lines and grids of electrodes, with or without remote electrodes. The terrain comes from the DEM, or else is interpolated between the electrodes. The mesh, the depth and the smoothing come from the readings, so start with the defaults. It states its memory before it starts.

The cells hold rho (Ωm), ip (in the readings&apos; unit), coverage and confidence (0 to 1), with their depth below the ground, elevation, width and height. The slices have a band for each depth or elevation, and are blank where the readings say little. The VTK file opens in ParaView. Cut the cells along any line with Section through a volume.

χ² near 1 means that the volume explains the readings to their errors. The options work as in the 2.5D inversion, and the report gives the misfit of each line.

The result is the smoothest volume that fits, so bodies look larger and weaker than they are. Between lines more than about two electrode spacings apart, shallow bodies can be missed. Electrodes must be on dry ground, not in boreholes or under water.</source>
        <translation>适用于平行、相交、弯曲测线及电极网格的任意组合，有无远电极均可。地形取自 DEM，否则在电极之间插值。网格、深度和光滑程度由观测数据确定，因此请先用默认值。开始计算前会说明所需内存。

单元包含 rho (Ωm)、ip（观测值的单位）、coverage 和 confidence（0 到 1），以及地面以下的深度、高程、宽度和高度。切片的每个波段对应一个深度或高程，数据约束不足之处为空白。VTK 文件可用 ParaView 打开。可用“三维体断面”沿任意线切割单元。

χ² 接近 1 表示三维体在误差范围内解释了观测值。各选项与 2.5 维反演相同，报告给出每条测线的拟合差。

结果是能拟合数据的最光滑三维体，因此地质体显得比实际更大、更弱。线距超过约两倍电极距时，浅部地质体可能被漏掉。电极必须位于干地面上，不能在钻孔中或水下。</translation>
    </message>
    <message>
        <source>Slices of resistivity</source>
        <translation>电阻率切片</translation>
    </message>
    <message>
        <source>Slices of IP</source>
        <translation>激电切片</translation>
    </message>
    <message>
        <source>Volume for ParaView</source>
        <translation>供 ParaView 使用的三维体</translation>
    </message>
    <message>
        <source>Use it on a planned survey to learn whether a target would be seen, or on a measured one to test an interpretation. The result can go straight to a pseudosection or an inversion.

A body in the table is a block between two distances along the line and two depths below the ground, so it follows the terrain. It has no end across the line, and lies under every line. For a layer, let it run far past both ends. This model is 2.5D, and accurate to about 0.2 %.

For a compact body, draw polygons with a top and a bottom. All lines are then modelled together in 3D, as electrodes over an area always are, to better than 1 %.

It writes resistance (Ω), rhoa (Ωm) and ip (mV/V) in place of any that the readings had. Noise is Gaussian, is repeated by the same seed, and is recorded in error and ip_error.</source>
        <translation>用于设计的测线，可判断目标能否被发现；用于实测测线，可检验解释结果。结果可直接用于拟断面或反演。

表中的地质体是介于沿测线两个距离和地面以下两个深度之间的块体，因此随地形起伏。它在垂直测线方向上无限延伸，并位于每条测线之下。要表示地层，可让它远远伸出两端。此模型为 2.5 维，精度约为 0.2 %。

要表示等轴状地质体，请绘制带顶面和底面的多边形。此时所有测线一并按三维模拟（面积性电极总是如此），精度优于 1 %。

它写入 resistance (Ω)、rhoa (Ωm) 和 ip (mV/V)，取代数据中原有的值。噪声为高斯噪声，种子相同则结果相同，并记录在 error 和 ip_error 中。</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>已拟合</translation>
    </message>
    <message>
        <source>Median misfit (%)</source>
        <translation>拟合差中位数 (%)</translation>
    </message>
    <message>
        <source>Bias (%)</source>
        <translation>偏差 (%)</translation>
    </message>
    <message>
        <source>Through the middle of %1, eastwards</source>
        <translation>过 %1 中部，向东</translation>
    </message>
    <message>
        <source>Through the middle of %1, northwards</source>
        <translation>过 %1 中部，向北</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>The slices are blank where the readings say little.</source>
        <translation>数据约束不足之处，切片为空白。</translation>
    </message>
    <message>
        <source>Use it to follow a body from line to line. The lines may be parallel or may cross. The result has one band for each depth, in metres below the ground, so a slice follows the terrain.

Each section is read at the depth, and a smooth surface is passed through the lines, within the range of their values; resistivity is interpolated in its logarithm. The map is blank outside the lines, and where the nearest sections do not reach or do not resolve that depth.

Between the lines the map is interpolated, not measured: a body narrower than their spacing may be missed, and one that crosses them aslant may look like a string of beads. It is not a 3D inversion.

Given the cells of a 3D inversion, it slices them again, at depths or at elevations.</source>
        <translation>用于逐线追踪地质体。测线可以平行，也可以相交。结果的每个波段对应一个深度（地面以下的米数），因此切片随地形起伏。

在该深度读取各断面，并在其数值范围内作通过各测线的光滑曲面；电阻率按对数插值。测线范围之外，以及最近的断面达不到或分辨不了该深度之处，图上为空白。

测线之间是插值结果而非实测：比线距窄的地质体可能被漏掉，斜穿测线的地质体可能呈串珠状。这不是三维反演。

若输入三维反演的单元，则按深度或高程重新切片。</translation>
    </message>
    <message>
        <source>Elevations of level slices through a volume (m, with commas between)</source>
        <translation>三维体水平切片的高程（m，以逗号分隔）</translation>
    </message>
    <message>
        <source>Their bands follow those of the depths, and are blank above the ground.</source>
        <translation>其波段排在深度切片之后，地面以上为空白。</translation>
    </message>
    <message>
        <source>Section through a volume</source>
        <translation>三维体断面</translation>
    </message>
    <message>
        <source>3D,cut,cross section,profile,fence,borehole</source>
        <translation>三维,切割,横断面,剖面,栅状图,钻孔</translation>
    </message>
    <message>
        <source>Cuts the cells of a 3D inversion along any line that you draw.</source>
        <translation>沿所绘的任意线切割三维反演的单元。</translation>
    </message>
    <message>
        <source>Use it to see the volume along a survey line, across the lines, or through a planned borehole. Each line of the route layer gives one section, named by its field line or name. Distances count from the line&apos;s start.

The result is a section like that of a 2D inversion, for the section viewer and the figures. Values are interpolated between the cells&apos; centres, resistivity in its logarithm. Away from the electrodes the confidence falls, so figures fade there and the raster is blank.</source>
        <translation>用于沿测线、横切测线或通过设计钻孔查看三维体。路线图层的每条线得到一个断面，以其 line 或 name 字段命名。距离自线的起点算起。

结果与二维反演的断面相同，可用于断面查看器和图件。数值在单元中心之间插值，电阻率按对数插值。远离电极处置信度降低，因此图件在那里变淡，栅格为空白。</translation>
    </message>
    <message>
        <source>Cells of a volume</source>
        <translation>三维体的单元</translation>
    </message>
    <message>
        <source>Section cells</source>
        <translation>断面单元</translation>
    </message>
    <message>
        <source>Use it on a mise-à-la-masse or self-potential map, or on a single line. Give it the readings as measured or reduced, not corrected for terrain: it models the terrain itself, with insulating air. The ground is uniform unless you give the cells of a resistivity inversion. Singular points from the NFG give it a start.

The image has the current of each cell in amperes, for readings in mV, and its density. For mise-à-la-masse it sums to the current that was put in; for self-potential it sums to zero. It is the most compact image that fits the noise, which is estimated unless you give it. In a self-potential image, only the shallower pole is reliable.

The body is a compact source or, if that fits significantly better, a plate: an equipotential one for mise-à-la-masse, and one polarised down its dip for self-potential. It has its centre, depths, strike, dip, length and extent, each with a 95 % interval. The bottom edge is always the least certain. If no simple body fits, you are told, and the layer is empty.

The intervals hold for such a body in the ground that was assumed. Unknown layers or conductors move the depths by more.</source>
        <translation>适用于充电法或自然电位的面积测量或单条测线。请输入实测或整理后的观测值，不要先做地形改正：它自己按绝缘空气模拟地形。除非给出电阻率反演的单元，否则大地视为均匀。归一化总梯度的奇点可作为初值。

图像给出每个单元的电流（观测值为 mV 时单位为安培）及其密度。充电法中其总和等于供电电流，自然电位中总和为零。它是在噪声水平内拟合数据的最紧凑图像；若不给定噪声则自动估计。在自然电位图像中，较浅的一极才可靠。

地质体为紧凑场源；若板的拟合显著更好则为板：充电法为等位板，自然电位为沿倾向极化的板。给出其中心、深度、走向、倾角、长度和延深，均带 95 % 区间。底端总是最不确定的。若没有简单地质体能够拟合，会给出提示，图层为空。

区间仅对所假定大地中的这类地质体成立。未知的地层或导体会使深度偏差更大。</translation>
    </message>
    <message>
        <source>Largest roughness of an IP decay (fraction)</source>
        <translation>激电衰减曲线的最大粗糙度（小数）</translation>
    </message>
    <message>
        <source>The largest miss of a smooth decay, over the mean of the windows.</source>
        <translation>与光滑衰减曲线的最大偏差除以各时间窗的平均值。</translation>
    </message>
    <message>
        <source>A bad IP decay flags</source>
        <translation>不合格的激电衰减曲线标记</translation>
    </message>
    <message>
        <source>The reading, or only its IP where over a fifth are bad</source>
        <translation>整个数据；不合格者超过五分之一时仅标记其激电值</translation>
    </message>
    <message>
        <source>The reading</source>
        <translation>整个数据</translation>
    </message>
    <message>
        <source>Only its IP</source>
        <translation>仅其激电值</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>不标记</translation>
    </message>
    <message>
        <source>Smooth IP decays (%1 of %2 drawn)</source>
        <translation>光滑的激电衰减曲线（绘出 %1 条，共 %2 条）</translation>
    </message>
    <message>
        <source>Flagged IP decays (%1 of %2 drawn)</source>
        <translation>被标记的激电衰减曲线（绘出 %1 条，共 %2 条）</translation>
    </message>
    <message>
        <source>Time (ms)</source>
        <translation>时间 (ms)</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>时间窗</translation>
    </message>
    <message>
        <source>Export section or slices for Surfer</source>
        <translation>导出断面或切片到 Surfer</translation>
    </message>
    <message>
        <source>Surfer,Golden Software,grd,XYZ,Voxler,table,text,write,save</source>
        <translation>Surfer,Golden Software,grd,XYZ,Voxler,网格,表格,文本,写出,保存</translation>
    </message>
    <message>
        <source>Saves a section, a volume or slices as Surfer grids or as an XYZ table.</source>
        <translation>将断面、三维体或切片保存为 Surfer 网格或 XYZ 表格。</translation>
    </message>
    <message>
        <source>Give either cells, or a raster of a section or of slices. A name that ends in .grd makes a Surfer text grid, and any other a table: with commas for .csv, and else with blanks.

A section is written in distance and elevation, in metres, or in map coordinates. Then its table has x, y and elevation, and its grid has the easting or the northing in place of the distance. A table of cells holds their own centres and values; a grid is interpolated between them.

Slices and volumes are always in map coordinates, which for a raster are its own. Each further band of a raster makes a further grid, whose name ends in _2, _3 and so on.</source>
        <translation>请给出单元图层，或断面、切片的栅格。文件名以 .grd 结尾时生成 Surfer 文本网格，否则生成表格：.csv 用逗号分隔，其他用空格分隔。

断面可按距离和高程（米）写出，也可按地图坐标写出。后者的表格含 x、y 和高程，网格则以东坐标或北坐标代替距离。单元的表格给出各单元自身的中心和数值；网格由其插值得到。

切片和三维体总是采用地图坐标，栅格沿用其自身的坐标。栅格的其余每个波段各生成一个网格，文件名以 _2、_3 等结尾。</translation>
    </message>
    <message>
        <source>Field (empty takes the first with values)</source>
        <translation>字段（留空则取第一个数值字段）</translation>
    </message>
    <message>
        <source>Or a raster of a section or slices</source>
        <translation>或断面、切片的栅格</translation>
    </message>
    <message>
        <source>Band (0 takes all)</source>
        <translation>波段（0 为全部）</translation>
    </message>
    <message>
        <source>Coordinates of a section</source>
        <translation>断面的坐标</translation>
    </message>
    <message>
        <source>Distance and elevation</source>
        <translation>距离和高程</translation>
    </message>
    <message>
        <source>Map coordinates</source>
        <translation>地图坐标</translation>
    </message>
    <message>
        <source>Grid or table</source>
        <translation>网格或表格</translation>
    </message>
    <message>
        <source>Surfer grids</source>
        <translation>Surfer 网格</translation>
    </message>
    <message>
        <source>XYZ tables</source>
        <translation>XYZ 表格</translation>
    </message>
    <message>
        <source>Time to export, of a repeated line (empty takes the first)</source>
        <translation>重复观测测线要导出的时间（留空则取第一个）</translation>
    </message>
    <message>
        <source>Write the map coordinates in a RES2DINV file</source>
        <translation>在 RES2DINV 文件中写入地图坐标</translation>
    </message>
    <message>
        <source>ERT,IP,3D,RES2DINV,RES3DINV,BERT,pyGIMLi,Syscal,SuperSting,Terrameter,Lippmann,ARES,DAS-1,Geotom,E4D,Geosoft,R2,UBC,VES,sounding,GPX,CSV,XLSX,read</source>
        <translation>ERT,高密度,激电,RES2DINV,BERT,pyGIMLi,Syscal,SuperSting,Terrameter,Lippmann,ARES,DAS-1,Geotom,E4D,Geosoft,R2,UBC,VES,电测深,GPX,CSV,XLSX,读取,3D,三维,RES3DINV</translation>
    </message>
    <message>
        <source>The format is found from the content: unified (BERT, pyGIMLi), RES2DINV, RES3DINV, Syscal (text and .bin), SuperSting (.stg and .urf), Terrameter LS, Lippmann, ARES, DAS-1, Geotom, E4D, Geosoft IP, R2, UBC DCIP2D, or a table (CSV, TSV, XLSX, XLS) with the columns A, B, M, N and R, rhoa, or U and I. A table without headings needs its columns named.

A sounding table, with AB/2 and MN/2 or Wenner&apos;s a, gives a line for each sounding. Place them at points of a layer, or along the route.

To place the line, draw a route from its first electrode towards its last, or give an electrode file or a GPS track with map coordinates and their CRS. Without either it lies on y = 0 in local metres. Electrodes over an area are one line; a route takes the x axis of their local grid. Elevations come from the DEM, else the electrode file, else the survey file.

The results are a readings layer, with resistance (Ω), k (m) and rhoa (Ωm), and an electrodes layer. Readings that cannot be used are kept, with valid false and a note. Read the log: it says what was assumed.

Borehole and underwater layouts are not supported. The limits are 512 MiB, two million readings and 100,000 electrodes.</source>
        <translation>格式根据内容识别：统一格式（BERT、pyGIMLi）、RES2DINV、RES3DINV、Syscal（文本和 .bin）、SuperSting（.stg 和 .urf）、Terrameter LS、Lippmann、ARES、DAS-1、Geotom、E4D、Geosoft IP、R2、UBC DCIP2D，或含 A、B、M、N 列以及 R、rhoa 或 U 和 I 列的表格（CSV、TSV、XLSX、XLS）。没有表头的表格需要指定列名。

含 AB/2 和 MN/2 或温纳极距 a 的电测深表格，每个测深点生成一条测线。可将其放在点图层的各点上，或沿路线布置。

要定位测线，可从第一个电极向最后一个电极画一条路线，或提供带地图坐标的电极文件或 GPS 航迹及其坐标系。两者都没有时，测线放在本地米制坐标的 y = 0 上。面积性布设的电极算作一条测线；路线对应其本地网格的 x 轴。高程依次取自 DEM、电极文件、测量文件。

结果为观测数据图层（含 resistance (Ω)、k (m) 和 rhoa (Ωm)）和电极图层。不能使用的数据仍保留，其 valid 为 false 并附有说明。请阅读日志，其中说明了所作的假定。

不支持井中和水下装置。上限为 512 MiB、两百万个数据和 100,000 个电极。</translation>
    </message>
    <message>
        <source>A table of x, y, z or of distance and elevation, a GPS track or GPX file, or a .trn file. With a column electrode or distance, it may have fewer rows than there are electrodes.</source>
        <translation>x、y、z 表或距离与高程表、GPS 航迹或 GPX 文件，或 .trn 文件。若有 electrode 或 distance 列，行数可少于电极数。</translation>
    </message>
    <message>
        <source>The formats and options are those of Import resistivity survey, and apply to every file.

A line is placed by its own map coordinates; by the route that has its name, or the first words of it (p1 for p1_wenner.dat); by a list; or by an electrode or GPS file beside it that is named in the same way (p1.txt or p1_gps.csv). A list, such as a .pro file, has in each row a file&apos;s name and the x and y of two points of its line, and may be the only file that you choose.

The date in a file&apos;s name or content goes to the field time. Files that differ only in their date, and have the same electrodes, become one line with several times.

The log names lines that lie on top of one another, and those whose elevations disagree where they cross.</source>
        <translation>格式和选项与“导入电阻率数据”相同，并适用于每个文件。

测线的定位依据为：其自身的地图坐标；与文件同名或与文件名开头的词同名的路线（p1 对应 p1_wenner.dat）；列表；或同一文件夹中按同样方式命名的电极文件或 GPS 文件（p1.txt 或 p1_gps.csv）。列表（如 .pro 文件）每行为一个文件名及其测线上两点的 x 和 y，可以只选择列表这一个文件。

文件名或文件内容中的日期写入 time 字段。仅日期不同且电极相同的文件合为一条具有多个时间的测线。

日志会指出相互重叠的测线，以及交叉处高程不一致的测线。</translation>
    </message>
    <message>
        <source>Give the electrodes of each readings layer in the same order. Every reading and attribute is kept, and lines of the same name are renamed.

Joining by position makes one line of those that share an electrode or continue one another, as the spreads of a roll-along do. Electrodes at one place become one, all are numbered anew, and the field source_line keeps each reading&apos;s old line. Lines that cross at an electrode become an area; a 3D inversion does not need them joined.

Give offsets where the instrument began each spread from 0. Readings that two spreads share are compared: the log gives their median difference, and the field overlap_difference that of each.

The log names the lines whose elevations disagree where they cross.</source>
        <translation>请按相同顺序给出各观测数据图层的电极图层。所有数据和属性均保留，同名测线会被重命名。

按位置连接会把共用电极或彼此延续的测线（如滚动测量的各排列）连成一条。同一位置的电极合为一个，全部电极重新编号，source_line 字段保留每个数据原来的测线名。在电极处交叉的测线会成为一个测区；三维反演不需要连接它们。

仪器对每个排列都从 0 开始计数时，请给出偏移量。两个排列共有的数据会被比较：日志给出其差值的中位数，overlap_difference 字段给出各自的差值。

日志会指出交叉处高程不一致的测线。</translation>
    </message>
    <message>
        <source>Offset of each line (m, with commas)</source>
        <translation>各测线的偏移量（m，以逗号分隔）</translation>
    </message>
    <message>
        <source>Where the instrument began each spread from 0: how far along the whole line that 0 is, such as 0, 240.</source>
        <translation>仪器对每个排列都从 0 开始计数时，该 0 点在整条测线上的距离，如 0, 240。</translation>
    </message>
    <message>
        <source>Elevations of the joined line</source>
        <translation>连接后测线的高程</translation>
    </message>
    <message>
        <source>A table of distance or electrode, and elevation, over all the spreads.</source>
        <translation>覆盖全部排列的距离（或电极号）与高程表。</translation>
    </message>
    <message>
        <source>Readings repeated in the overlaps</source>
        <translation>重叠段中重复的数据数</translation>
    </message>
    <message>
        <source>Median difference in the overlaps (%)</source>
        <translation>重叠段差值的中位数 (%)</translation>
    </message>
    <message>
        <source>Repeated surveys</source>
        <translation>重复观测</translation>
    </message>
    <message>
        <source>Each file is a line of its own</source>
        <translation>每个文件各为一条测线</translation>
    </message>
    <message>
        <source>All files are one line at different times</source>
        <translation>所有文件是同一测线在不同时间的观测</translation>
    </message>
    <message>
        <source>Times of the files (empty finds them)</source>
        <translation>各文件的时间（留空则自动查找）</translation>
    </message>
    <message>
        <source>One for each file in their order, with commas between them: 2024-05-01, 2024-06-03 14:05.</source>
        <translation>按文件顺序各给一个，以逗号分隔：2024-05-01, 2024-06-03 14:05。</translation>
    </message>
    <message>
        <source>Centres of soundings</source>
        <translation>测深点的中心</translation>
    </message>
    <message>
        <source>Matched to the soundings by name, or else by order. A field azimuth turns each spread.</source>
        <translation>按名称与测深点匹配，否则按顺序匹配。azimuth 字段给出各点的布极方向。</translation>
    </message>
    <message>
        <source>Field with the soundings&apos; names (empty finds it)</source>
        <translation>测深点名称字段（留空则自动查找）</translation>
    </message>
    <message>
        <source>Azimuth of the soundings&apos; spreads (° from north)</source>
        <translation>测深布极方位角（°，自正北起）</translation>
    </message>
    <message>
        <source>From A towards B. Empty lays them along the route, or the line of their centres.</source>
        <translation>由 A 指向 B。留空则沿路线或各中心的连线布极。</translation>
    </message>
    <message>
        <source>Distance between soundings along the route (m)</source>
        <translation>测深点沿路线的间距 (m)</translation>
    </message>
    <message>
        <source>Array of the soundings</source>
        <translation>测深装置</translation>
    </message>
    <message>
        <source>Schlumberger</source>
        <translation>施伦贝谢</translation>
    </message>
    <message>
        <source>Three-electrode</source>
        <translation>三极</translation>
    </message>
    <message>
        <source>Lengths in a sounding table</source>
        <translation>测深表格中的极距</translation>
    </message>
    <message>
        <source>Sounding table</source>
        <translation>电测深表格</translation>
    </message>
    <message>
        <source>Points of the electrode file</source>
        <translation>电极文件中的点</translation>
    </message>
    <message>
        <source>Are the electrodes&apos; own places</source>
        <translation>是电极自身的位置</translation>
    </message>
    <message>
        <source>Only place the line, which keeps its taped distances</source>
        <translation>仅用于定位测线，保留皮尺量得的距离</translation>
    </message>
    <message>
        <source>Columns of a table without headings</source>
        <translation>无表头表格的列名</translation>
    </message>
    <message>
        <source>Such as &quot;A, B, M, N, R&quot; or &quot;AB/2, MN/2, rhoa&quot;, with any units in brackets. A dash passes over a column. They replace the headings of a table that has its own.</source>
        <translation>如“A, B, M, N, R”或“AB/2, MN/2, rhoa”，单位写在括号中。短横线表示跳过该列。表格自带的表头会被替换。</translation>
    </message>
    <message>
        <source>Export sequence for an instrument</source>
        <translation>导出仪器的观测序列</translation>
    </message>
    <message>
        <source>Syscal,Electre,Terrameter,ABEM,SuperSting,AGI,OhmPi,protocol,command,write</source>
        <translation>Syscal,Electre,Terrameter,ABEM,SuperSting,AGI,OhmPi,协议,命令,序列,写出</translation>
    </message>
    <message>
        <source>Writes planned readings as a sequence for a Syscal, Terrameter LS, SuperSting or OhmPi.</source>
        <translation>将设计的观测写成 Syscal、Terrameter LS、SuperSting 或 OhmPi 的序列文件。</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>仪器</translation>
    </message>
    <message>
        <source>Channels (0 takes the most that the instrument has)</source>
        <translation>通道数（0 为该仪器的最大值）</translation>
    </message>
    <message>
        <source>Injections for which an electrode should rest before it measures</source>
        <translation>电极在测量前应休息的供电次数</translation>
    </message>
    <message>
        <source>Sequence file</source>
        <translation>序列文件</translation>
    </message>
    <message>
        <source>Sequence files</source>
        <translation>序列文件</translation>
    </message>
    <message>
        <source>Injections</source>
        <translation>供电次数</translation>
    </message>
    <message>
        <source>Least rest (injections)</source>
        <translation>最短休息间隔（供电次数）</translation>
    </message>
    <message>
        <source>Apparent resistivity</source>
        <translation>视电阻率</translation>
    </message>
    <message>
        <source>Corrected resistivity</source>
        <translation>改正后电阻率</translation>
    </message>
    <message>
        <source>Predicted resistivity</source>
        <translation>预测电阻率</translation>
    </message>
    <message>
        <source>Ratio to the first date</source>
        <translation>与首期之比</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>电阻</translation>
    </message>
    <message>
        <source>Predicted resistance</source>
        <translation>预测电阻</translation>
    </message>
    <message>
        <source>Geometric factor</source>
        <translation>装置系数</translation>
    </message>
    <message>
        <source>Geometric factor with terrain</source>
        <translation>含地形的装置系数</translation>
    </message>
    <message>
        <source>Error (fraction)</source>
        <translation>误差（小数）</translation>
    </message>
    <message>
        <source>Misfit</source>
        <translation>拟合差</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Predicted IP</source>
        <translation>预测激电值</translation>
    </message>
    <message>
        <source>Misfit of IP</source>
        <translation>激电拟合差</translation>
    </message>
    <message>
        <source>Error of IP</source>
        <translation>激电误差</translation>
    </message>
    <message>
        <source>Reduced potential</source>
        <translation>整理后电位</translation>
    </message>
    <message>
        <source>Corrected potential</source>
        <translation>改正后电位</translation>
    </message>
    <message>
        <source>Normal potential</source>
        <translation>正常电位</translation>
    </message>
    <message>
        <source>Anomaly</source>
        <translation>异常</translation>
    </message>
    <message>
        <source>Fitted potential</source>
        <translation>拟合电位</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Current given off</source>
        <translation>流出电流</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>可信度</translation>
    </message>
    <message>
        <source>%1 (colour-blind safe)</source>
        <translation>%1（色盲友好）</translation>
    </message>
    <message>
        <source>Spectral</source>
        <translation>光谱</translation>
    </message>
    <message>
        <source>Blue, white, red</source>
        <translation>蓝、白、红</translation>
    </message>
    <message>
        <source>Yellow to red</source>
        <translation>黄到红</translation>
    </message>
    <message>
        <source>Blue, yellow, red</source>
        <translation>蓝、黄、红</translation>
    </message>
    <message>
        <source>Scale 1:%1</source>
        <translation>比例尺 1:%1</translation>
    </message>
    <message>
        <source>%1, vertical 1:%2</source>
        <translation>%1，垂向 1:%2</translation>
    </message>
    <message>
        <source>%1, when the figure is %2 mm wide</source>
        <translation>%1（图宽 %2 mm 时）</translation>
    </message>
    <message>
        <source>Not resolved</source>
        <translation>未分辨</translation>
    </message>
    <message>
        <source>%1, pseudosection: depths are not true</source>
        <translation>%1，拟断面：深度并非真实深度</translation>
    </message>
    <message>
        <source>Pseudo-depth (m)</source>
        <translation>拟深度 (m)</translation>
    </message>
    <message>
        <source>Electrodes (empty takes the readings&apos; own)</source>
        <translation>电极（留空取观测数据自带的）</translation>
    </message>
    <message>
        <source>Points numbered in the field electrode. Left empty, those that came with the readings.</source>
        <translation>在 electrode 字段中编号的点。留空时取随观测数据一同生成的电极。</translation>
    </message>
    <message>
        <source>The layer &quot;%1&quot; is unticked, since another section lies in the same place on the map.</source>
        <translation>图层“%1”已取消勾选，因为地图上同一位置另有断面。</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;</source>
        <translation>%1 即“%2”</translation>
    </message>
    <message>
        <source>%1 [in the dialog, %2]</source>
        <translation>%1 [对话框中 %2]</translation>
    </message>
    <message>
        <source>Date (needed where the cells have several)</source>
        <translation>日期（单元含多期时必填）</translation>
    </message>
    <message>
        <source>Use it for a report or a print layout. The file&apos;s extension picks the format.

Axes are horizontal distance and elevation, in metres. The figure states its scale, any vertical exaggeration, the bearing and coordinates of each end, and an inversion&apos;s misfit. Colours span all but the most extreme values: set the minimum and maximum to give several figures one scale. What the readings do not resolve is hatched in grey.

The electrodes and the fitted readings are found by themselves if they are in the project, or in the cells&apos; file or folder. Sheets, singular points, bodies and drawn boundaries are projected onto the section from within a tenth of its length, and boreholes from within a fifth, each with its distance from the line. The cells of repeated surveys give a panel for each date.</source>
        <translation>用于报告或打印布局。格式由文件扩展名决定。

坐标轴为水平距离和高程，单位为米。图中注明比例尺、垂向放大倍数、两端的方位和坐标，以及反演的拟合差。色标涵盖除极端值以外的所有值：设置最小值和最大值可使多幅图共用一个色标。观测数据未能分辨的部分以灰色斜线表示。

电极和拟合后的数据若在工程中，或在单元所在的文件或文件夹中，会被自动找到。距测线不超过其长度十分之一的薄板、奇点、地质体和所绘界线，以及不超过五分之一的钻孔，会投影到断面上，并注明与测线的距离。重复观测的单元每期一幅。</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>图幅</translation>
    </message>
    <message>
        <source>The field, or if none is chosen resistivity above IP</source>
        <translation>所选字段；未选时电阻率在上、激电在下</translation>
    </message>
    <message>
        <source>Date (empty gives a panel for each)</source>
        <translation>日期（留空则每期一幅）</translation>
    </message>
    <message>
        <source>Scale, such as 500 for 1:500 (0 chooses)</source>
        <translation>比例尺，如 500 表示 1:500（0 为自动）</translation>
    </message>
    <message>
        <source>Boreholes</source>
        <translation>钻孔</translation>
    </message>
    <message>
        <source>A row for each interval, with its collar, from, to, and lithology or resistivity.</source>
        <translation>每个孔段一行，含孔口、起止深度以及岩性或电阻率。</translation>
    </message>
    <message>
        <source>Sheets, points, bodies and boundaries to draw</source>
        <translation>要绘制的薄板、点、地质体和界线</translation>
    </message>
    <message>
        <source>Electrodes (empty finds them)</source>
        <translation>电极（留空则自动查找）</translation>
    </message>
    <message>
        <source>Fitted readings (empty finds them)</source>
        <translation>拟合后的数据（留空则自动查找）</translation>
    </message>
    <message>
        <source>For the cells of repeated surveys, as in their field time: 2008-05-09.</source>
        <translation>用于重复观测的单元，写法同其 time 字段：2008-05-09。</translation>
    </message>
    <message>
        <source>Date (empty gives a band for each)</source>
        <translation>日期（留空则每期一个波段）</translation>
    </message>
    <message>
        <source>From a table of stations to slices</source>
        <translation>从测点表到切片</translation>
    </message>
    <message>
        <source>SP,self-potential,MALM,import,NFG,one step,workflow,quick</source>
        <translation>自然电位,充电法,导入,归一化总梯度,一步完成,流程,快速</translation>
    </message>
    <message>
        <source>Imports, corrects and images a table of SP or mise-à-la-masse stations in one step, and saves the results.</source>
        <translation>一步完成自然电位或充电法测点表的导入、改正和成像，并保存结果。</translation>
    </message>
    <message>
        <source>Use it first. It runs Import stations; the reduction, if the table is a raw field book; the terrain correction, unless the stations are level; and the normalized full gradient. Stations over an area give depth slices, and one or two lines give sections. Run those steps one by one for their other options.

The stations, the image, its singular points, their styles and one report go to a new folder, and join the project as a group. Take depths from the singular points&apos; fitted_depth.</source>
        <translation>建议首先使用。它依次运行：导入测点；若为原始野外记录则整理读数；若测点不等高则做地形改正；最后计算归一化总梯度。面积性测点得到深度切片，一两条测线得到断面。如需其他选项，请逐步运行各算法。

测点、图像、奇点及其样式和一份报告保存到新文件夹，并作为一组加入工程。深度请取奇点的 fitted_depth。</translation>
    </message>
    <message>
        <source>The slices, or the first line&apos;s section</source>
        <translation>切片，或第一条测线的断面</translation>
    </message>
    <message>
        <source>From survey files to sections</source>
        <translation>从测量文件到断面</translation>
    </message>
    <message>
        <source>ERT,IP,import,check,invert,one step,workflow,quick</source>
        <translation>高密度电法,激电,导入,检查,反演,一步完成,流程,快速</translation>
    </message>
    <message>
        <source>Imports, checks and inverts resistivity files in one step, and saves the results.</source>
        <translation>一步完成电阻率文件的导入、检查和反演，并保存结果。</translation>
    </message>
    <message>
        <source>One line, drawn from the first electrode towards the last, or several named after the files.</source>
        <translation>一条从第一个电极画向最后一个电极的线，或以各文件命名的多条线。</translation>
    </message>
    <message>
        <source>Invert all the lines together in 3D</source>
        <translation>所有测线一起做三维反演</translation>
    </message>
    <message>
        <source>The first section, or a volume&apos;s slices</source>
        <translation>第一个断面，或三维体的切片</translation>
    </message>
    <message>
        <source>Folder for the results (empty saves beside the project)</source>
        <translation>结果文件夹（留空则保存在工程旁）</translation>
    </message>
    <message>
        <source>Each run makes a new folder in it, so nothing is overwritten. Without a saved project, the results go to &quot;Geoelectric results&quot; among your documents.</source>
        <translation>每次运行都在其中新建文件夹，不会覆盖任何内容。工程未保存时，结果存入文档目录下的“Geoelectric results”。</translation>
    </message>
    <message>
        <source>Folder of the results</source>
        <translation>结果文件夹</translation>
    </message>
    <message>
        <source>Flagged %1 reading(s)</source>
        <translation>已标记 %1 个数据</translation>
    </message>
    <message>
        <source>Restored %1 reading(s)</source>
        <translation>已恢复 %1 个数据</translation>
    </message>
    <message>
        <source>Drawn bodies</source>
        <translation>所绘地质体</translation>
    </message>
    <message>
        <source>Drawn boundaries</source>
        <translation>所绘界线</translation>
    </message>
    <message>
        <source>Body %1</source>
        <translation>地质体 %1</translation>
    </message>
    <message>
        <source>Boundary %1</source>
        <translation>界线 %1</translation>
    </message>
    <message>
        <source>Added &quot;%1&quot; to the layer &quot;%2&quot;</source>
        <translation>已将“%1”加入图层“%2”</translation>
    </message>
    <message>
        <source>Choose a layer of cells, of readings, or of stations with a numeric field.</source>
        <translation>请选择单元、观测数据或带数值字段的测点图层。</translation>
    </message>
    <message>
        <source>through the volume</source>
        <translation>（穿过三维体）</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>所有层</translation>
    </message>
    <message>
        <source>%1 of %2 readings miss by more than %3</source>
        <translation>%2 个数据中有 %1 个的拟合差大于 %3</translation>
    </message>
    <message>
        <source>Section and its fit</source>
        <translation>断面及其拟合</translation>
    </message>
    <message>
        <source>Every line or date</source>
        <translation>所有测线或日期</translation>
    </message>
    <message>
        <source>Readings as a pseudosection</source>
        <translation>观测数据拟断面</translation>
    </message>
    <message>
        <source>Readings as profiles by level</source>
        <translation>观测数据分层剖面</translation>
    </message>
    <message>
        <source>Observed, predicted and misfit</source>
        <translation>观测值、预测值和拟合差</translation>
    </message>
    <message>
        <source>Histogram of the misfit</source>
        <translation>拟合差直方图</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>剖面</translation>
    </message>
    <message>
        <source>Sounding</source>
        <translation>测深</translation>
    </message>
    <message>
        <source>Labelled contours</source>
        <translation>带标注的等值线</translation>
    </message>
    <message>
        <source>Plain contours</source>
        <translation>无标注的等值线</translation>
    </message>
    <message>
        <source>No contours</source>
        <translation>无等值线</translation>
    </message>
    <message>
        <source>Flagged (%1)</source>
        <translation>已标记 (%1)</translation>
    </message>
    <message>
        <source>Median depth %1 m</source>
        <translation>中值深度 %1 m</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>数据序号</translation>
    </message>
    <message>
        <source>Number of readings</source>
        <translation>数据个数</translation>
    </message>
    <message>
        <source>RMS of the valid readings %1 %2</source>
        <translation>有效数据的均方根 %1 %2</translation>
    </message>
    <message>
        <source>Pseudosection: depths are not true</source>
        <translation>拟断面：深度并非真实深度</translation>
    </message>
    <message>
        <source>Electrode %1</source>
        <translation>电极 %1</translation>
    </message>
    <message>
        <source>%1 m from the line</source>
        <translation>距测线 %1 m</translation>
    </message>
    <message>
        <source>%1 m %2 of the line</source>
        <translation>测线 %2 侧 %1 m</translation>
    </message>
    <message>
        <source>Singular point</source>
        <translation>奇点</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>界线</translation>
    </message>
    <message>
        <source>Fitted body</source>
        <translation>拟合的地质体</translation>
    </message>
    <message>
        <source>Fitted depth</source>
        <translation>拟合深度</translation>
    </message>
    <message>
        <source>on the line</source>
        <translation>位于测线上</translation>
    </message>
    <message>
        <source>RMS misfit %1 %</source>
        <translation>均方根拟合差 %1 %</translation>
    </message>
    <message>
        <source>Coordinates in %1</source>
        <translation>坐标系 %1</translation>
    </message>
    <message>
        <source>Local coordinates (m)</source>
        <translation>局部坐标 (m)</translation>
    </message>
    <message>
        <source>Done: %1</source>
        <translation>已完成：%1</translation>
    </message>
    <message>
        <source>Read its %1 warning(s).</source>
        <translation>请查看其 %1 条警告。</translation>
    </message>
    <message>
        <source>Running in the background…</source>
        <translation>正在后台运行…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>From field files to a section</source>
        <translation>从野外文件到断面</translation>
    </message>
    <message>
        <source>None: distances, or local metres</source>
        <translation>无：距离或局部米制坐标</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>More options…</source>
        <translation>更多选项…</translation>
    </message>
    <message>
        <source>Add as a plain table</source>
        <translation>作为普通表格添加</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Field files</source>
        <translation>野外文件</translation>
    </message>
    <message>
        <source>Resistivity and IP: import, check and invert</source>
        <translation>电阻率与激电：导入、检查并反演</translation>
    </message>
    <message>
        <source>SP or mise-à-la-masse: import, correct and image</source>
        <translation>自然电位或充电法：导入、改正并成像</translation>
    </message>
    <message>
        <source>One line, drawn from the first electrode towards the last, or several named after the files. If some are selected, only those are used.</source>
        <translation>一条从第一个电极画向最后一个电极的线，或以各文件命名的多条线。若有选中的线，则只使用选中的。</translation>
    </message>
    <message>
        <source>None: use the files&apos; own coordinates</source>
        <translation>无：使用文件自带的坐标</translation>
    </message>
    <message>
        <source>None: use the files&apos; own elevations</source>
        <translation>无：使用文件自带的高程</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>CRS of the files</source>
        <translation>文件的坐标系</translation>
    </message>
    <message>
        <source>Save in</source>
        <translation>保存到</translation>
    </message>
    <message>
        <source>Open the report</source>
        <translation>打开报告</translation>
    </message>
    <message>
        <source>Not on the map</source>
        <translation>未定位到地图</translation>
    </message>
    <message>
        <source>With no CRS, it is shown in its own metres. To place it, import it with a route or a CRS.</source>
        <translation>没有坐标系，按其自身的米制坐标显示。要定位，请在导入时给出路线或坐标系。</translation>
    </message>
    <message>
        <source>Inverting…</source>
        <translation>正在反演…</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>反演</translation>
    </message>
    <message>
        <source>Invert again</source>
        <translation>重新反演</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>色标</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Move the cut</source>
        <translation>移动切线</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Hatch what is not resolved</source>
        <translation>未分辨部分画斜线</translation>
    </message>
    <message>
        <source>IP or ratio below resistivity</source>
        <translation>电阻率下方显示激电或比值</translation>
    </message>
    <message>
        <source>The wheel zooms, dragging pans, and a double click shows the whole.</source>
        <translation>滚轮缩放，拖动平移，双击显示全部。</translation>
    </message>
    <message>
        <source>Click a reading or an electrode, or lasso readings. On the histogram, click the largest misfit to keep.</source>
        <translation>单击数据点或电极，或用套索圈选数据。在直方图上，单击要保留的最大拟合差。</translation>
    </message>
    <message>
        <source>Click or lasso flagged readings, or their electrode, to make them valid again.</source>
        <translation>单击或圈选已标记的数据，或单击其电极，使其恢复有效。</translation>
    </message>
    <message>
        <source>Click along a boundary on the section, and end it with a right click.</source>
        <translation>在断面上沿界线逐点单击，右击结束。</translation>
    </message>
    <message>
        <source>Click around a body on the section, and end it with a right click.</source>
        <translation>在断面上绕地质体逐点单击，右击结束。</translation>
    </message>
    <message>
        <source>Drag a line on the map, or move its ends or its middle. The section follows.</source>
        <translation>在地图上拖出一条线，或移动其端点或中部。断面随之更新。</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>已剔除</translation>
    </message>
    <message>
        <source>AB/2 or AO (m)</source>
        <translation>AB/2 或 AO (m)</translation>
    </message>
    <message>
        <source>Depth (m)</source>
        <translation>深度 (m)</translation>
    </message>
    <message>
        <source>Equivalent models</source>
        <translation>等值模型</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Unit of the values, for labels (empty takes the heading&apos;s, else mV)</source>
        <translation>数值的单位，用于标注（留空取标题中的单位，否则为 mV）</translation>
    </message>
    <message>
        <source>Readings to blame</source>
        <translation>有问题的数据</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Error of a voltage (mV)</source>
        <translation>电压误差 (mV)</translation>
    </message>
    <message>
        <source>Raises the error of a weak reading, where the field voltage (V) or current (A) tells its strength. A robust fit finds any greater noise by itself.</source>
        <translation>当 voltage (V) 或 current (A) 字段给出信号强度时，提高弱信号数据的误差。稳健拟合会自行发现更大的噪声。</translation>
    </message>
    <message>
        <source>Take the robust norm if outliers stall the fit</source>
        <translation>离群值使拟合停滞时改用稳健范数</translation>
    </message>
    <message>
        <source>Leave out gross outliers</source>
        <translation>剔除严重的离群值</translation>
    </message>
    <message>
        <source>Readings that no plausible model comes near, or that are mostly noise, are marked not valid, and the fit goes on without them. As a rule four fifths of all readings are kept. With this off, every reading counts in full unless you tick the robust norm.</source>
        <translation>没有合理模型能接近的数据，或主要是噪声的数据，会被标为无效，拟合不再使用它们。通常至少保留全部数据的五分之四。关闭此项后，除非勾选稳健范数，每个数据都按全权重参与。</translation>
    </message>
    <message>
        <source>Fit with the true places of swapped or misplaced electrodes</source>
        <translation>用接反或错位电极的真实位置拟合</translation>
    </message>
    <message>
        <source>They are named in any case, and your layer of electrodes is never changed.</source>
        <translation>无论如何都会指出这些电极，且不会修改您的电极图层。</translation>
    </message>
    <message>
        <source>Date, of a line that was surveyed several times</source>
        <translation>日期（用于多期观测的测线）</translation>
    </message>
    <message>
        <source>Electrodes as the readings place them</source>
        <translation>观测数据所指示的电极位置</translation>
    </message>
    <message>
        <source>Median absolute log misfit (%)</source>
        <translation>对数拟合差绝对值的中位数 (%)</translation>
    </message>
    <message>
        <source>Mean absolute log misfit (%)</source>
        <translation>对数拟合差绝对值的平均值 (%)</translation>
    </message>
    <message>
        <source>Median log misfit</source>
        <translation>对数拟合差中位数</translation>
    </message>
    <message>
        <source>Mean log misfit</source>
        <translation>对数拟合差平均值</translation>
    </message>
    <message>
        <source>Invert soundings</source>
        <translation>测深反演</translation>
    </message>
    <message>
        <source>VES,1D,Schlumberger,Wenner,three-electrode,gradient sounding,layers,equivalence,groundwater</source>
        <translation>电测深,一维,施伦贝谢,温纳,三极,梯度测深,层状,等值性,地下水</translation>
    </message>
    <message>
        <source>Finds the level layers that explain each sounding, and how far they can vary.</source>
        <translation>求出能解释各测深的水平层状模型及其可变范围。</translation>
    </message>
    <message>
        <source>Use it on Schlumberger, Wenner and three-electrode soundings, with or without IP, where the ground is layered. A line with several middles, such as a gradient sounding, gives a sounding at each. It finds the fewest layers that fit, or the number that you give, or a smooth model, and fits the shift of each MN with them.

The layers hold rho (Ωm), ip, top and thickness (m), each with the low and high end of the models that fit as well. An end that the readings do not bound is 0 or NULL. A thin layer has a wide range; fix a value that a borehole gives, and the others narrow. Soundings along a route make a section.

A sounding is called doubtful if its shifts are implausible, or if no layers come near its curve. The ranges hold only for level layers of that number: ground that changes sideways gives false layers.</source>
        <translation>适用于层状大地上的施伦贝谢、温纳和三极测深，可含激电。含多个中点的测线（如梯度测深）在每个中点给出一个测深。可求能够拟合的最少层数、指定层数或光滑模型，并同时拟合各 MN 的错动。

各层含 rho (Ωm)、ip、top 和 thickness (m)，并给出同样能够拟合的模型的上下限。数据未能约束的一端为 0 或 NULL。薄层的范围很宽；固定钻孔给出的某个值，其余值的范围就会变窄。沿路线的测深构成断面。

错动不合理或没有层状模型能接近其曲线的测深，会被判为可疑。范围只对该层数的水平层成立：横向变化的地层会产生假层。</translation>
    </message>
    <message>
        <source>Number of layers (0 finds the fewest that fit)</source>
        <translation>层数（0 为能够拟合的最少层数）</translation>
    </message>
    <message>
        <source>Smooth model of many thin layers</source>
        <translation>由许多薄层构成的光滑模型</translation>
    </message>
    <message>
        <source>Thickness (m)</source>
        <translation>厚度 (m)</translation>
    </message>
    <message>
        <source>Fixed values</source>
        <translation>固定值</translation>
    </message>
    <message>
        <source>Four numbers for each layer that is known: its number from 1 at the top, its resistivity, thickness and chargeability. 0 leaves a value free. They hold for every sounding.</source>
        <translation>每个已知层给四个数：自顶部从 1 起的层号、电阻率、厚度和极化率。填 0 表示不固定。它们适用于所有测深。</translation>
    </message>
    <message>
        <source>Fit the shifts between MN segments</source>
        <translation>拟合各 MN 段之间的错动</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>地层</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Error of the ratios (%)</source>
        <translation>比值的误差 (%)</translation>
    </message>
    <message>
        <source>Invert repeated surveys</source>
        <translation>重复观测反演</translation>
    </message>
    <message>
        <source>time-lapse,monitoring,difference,ratio,change,dates,ERT</source>
        <translation>时移,监测,差值,比值,变化,日期,高密度电法</translation>
    </message>
    <message>
        <source>Finds how the resistivity under a line has changed since its first survey.</source>
        <translation>求测线下方的电阻率自首期观测以来的变化。</translation>
    </message>
    <message>
        <source>Use it on a line that was read on several dates with the same electrodes. Import the files together, which gives each reading its time. The first date is inverted as any line. For each later one the ratios of its readings to the first date&apos;s are fitted, so the errors that the dates share cancel. Readings are matched by their electrodes, and some may be missing.

The cells hold time, rho (Ωm) and ratio, which is rho over the first date&apos;s. The rasters have a band for each date. The error of the ratios is estimated for each date unless you give it.

The change is the most compact that fits. A small or deep one looks weaker than it is. Temperature changes resistivity by about 2 % a degree, and is not corrected. IP is not inverted.</source>
        <translation>适用于用相同电极多期观测的测线。请把各期文件一起导入，每个数据即带有其时间。首期按普通测线反演。其后各期拟合其数据与首期数据之比，因此各期共有的误差相互抵消。数据按电极对应，允许部分缺失。

单元含 time、rho (Ωm) 和 ratio，后者是 rho 与首期之比。栅格每期一个波段。除非给定，比值的误差按各期分别估计。

所得变化是能够拟合的最紧凑者。小的或深的变化看起来比实际弱。温度每变化一度，电阻率约变化 2 %，对此不作改正。不反演激电。</translation>
    </message>
    <message>
        <source>Field of dates</source>
        <translation>日期字段</translation>
    </message>
    <message>
        <source>Error of a ratio of readings (fraction; 0 estimates it)</source>
        <translation>数据之比的误差（小数；0 为自动估计）</translation>
    </message>
    <message>
        <source>Cells of all dates</source>
        <translation>各期的单元</translation>
    </message>
    <message>
        <source>Resistivity at each date</source>
        <translation>各期的电阻率</translation>
    </message>
    <message>
        <source>Chi-squared, averaged over the dates</source>
        <translation>卡方（各期平均）</translation>
    </message>
    <message>
        <source>Known interfaces</source>
        <translation>已知界面</translation>
    </message>
    <message>
        <source>Lines or polygons with elevations as Z, such as those drawn in the section viewer, or rasters of elevation, such as the top of bedrock. Smoothing stops at them, so the resistivity may jump there, but need not.</source>
        <translation>以 Z 表示高程的线或多边形（如在断面查看器中绘制的），或高程栅格（如基岩顶面）。光滑约束在此中断，电阻率可以但不必在此突变。</translation>
    </message>
    <message>
        <source>Resistivity logs</source>
        <translation>电阻率测井</translation>
    </message>
    <message>
        <source>A row for each interval of a borehole, with its collar as a point or as x and y, and the fields from and to (m below the collar) and rho (Ωm). The nearby cells are pulled towards it.</source>
        <translation>钻孔的每个孔段一行，孔口为点或 x、y，并含 from、to（孔口以下的米数）和 rho (Ωm) 字段。附近的单元会向其靠拢。</translation>
    </message>
    <message>
        <source>Sounding %1</source>
        <translation>测深点 %1</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>可疑</translation>
    </message>
    <message>
        <source>Shift of each MN/2</source>
        <translation>各 MN/2 的错动</translation>
    </message>
    <message>
        <source>A shift is the factor by which the readings of one MN lie above those of the longest. The ranges hold the models with as many layers that fit as well, at 95 %.</source>
        <translation>错动是某一 MN 的数据高出最长 MN 数据的倍数。范围涵盖层数相同且同样能够拟合的模型（95 %）。</translation>
    </message>
    <message>
        <source>Only the first %1 soundings are drawn. The section viewer shows the others.</source>
        <translation>只绘制了前 %1 个测深。其余可在断面查看器中查看。</translation>
    </message>
    <message>
        <source>Use it first. It runs the import, Check readings and the inversion with their defaults; run those one by one for their other options. Electrodes over an area are inverted in 3D, soundings for layers, and one line on several dates for its changes.

A route of one line places every file along it; several routes are matched to the files by name. Electrode and GPS files that are named after a survey are found beside it, and one survey may be chosen together with any such file.

The readings, electrodes, cells, sections, their styles and one report go to a new folder, and join the project as a group. Read the report: it says what was assumed.</source>
        <translation>建议首先使用。它以默认设置依次运行导入、检查观测数据和反演；如需其他选项，请逐步运行。面积性布置的电极做三维反演，测深做层状反演，同一测线的多期观测反演其变化。

只有一条线的路线用于定位所有文件；多条路线按名称与文件对应。以测量文件命名的电极文件和 GPS 文件会在其旁边被找到；单个测量文件可与任意此类文件一同选择。

观测数据、电极、单元、断面及其样式和一份报告保存到新文件夹，并作为一组加入工程。请阅读报告：其中说明了所作的假设。</translation>
    </message>
    <message>
        <source>%1 layer(s)</source>
        <translation>%1 层</translation>
    </message>
    <message>
        <source>doubtful: see the report</source>
        <translation>可疑：见报告</translation>
    </message>
    <message>
        <source>The table is a raw field book</source>
        <translation>该表为原始野外记录</translation>
    </message>
    <message>
        <source>Reciprocals and repeats are paired, and the model σ = a + b·|R| is fitted to their differences. It fills the field error, a fraction, which inversion uses as its weights. With fewer than ten pairs, readings keep their error or get the assumed one.

A reading is flagged for a large reciprocal, repeat or stacking error, a large geometric factor, a negative apparent resistivity, or an electrode most of whose readings fail where those of other electrodes pass. Thresholds are fractions: 0.1 is 10 %. Each time of a repeated line is checked on its own.

Where the readings have IP windows, a decay that is not smooth or changes sign is flagged too, and the report draws the decays. If over a fifth are bad, only their IP is set aside, with ip_valid false.

Nothing is deleted: a flagged reading gets valid false and a note, and later steps pass over it. Checking again with other thresholds lifts earlier flags.

It takes lines and areas, and names the lines whose elevations disagree where they cross.</source>
        <translation>将互易观测和重复观测配对，并用模型 σ = a + b·|R| 拟合其差值。结果以小数写入 error 字段，供反演作为权重。配对少于十对时，数据保留原有误差或采用假定误差。

互易、重复或叠加误差过大，装置系数过大，视电阻率为负，或所用电极的多数数据不合格而其他电极的同类数据合格时，该数据会被标记。阈值为小数：0.1 即 10 %。重复观测的测线按各个时间分别检查。

数据带有激电时间窗时，不光滑或变号的衰减曲线也会被标记，报告会绘出衰减曲线。不合格者超过五分之一时，仅弃用其激电值，ip_valid 为 false。

不删除任何数据：被标记的数据 valid 为 false 并附有说明，后续步骤将跳过它。用其他阈值重新检查可撤销先前的标记。

测线和面积性测量均可检查，并会指出交叉处高程不一致的测线。</translation>
    </message>
    <message>
        <source>An electrode at a fixed place</source>
        <translation>位置固定的电极</translation>
    </message>
    <message>
        <source>No instrument has loaded these files: they follow published descriptions. Open one in the maker&apos;s program, and try it, before you go to the field.

Readings that share their current electrodes are grouped for the instrument&apos;s channels. An electrode that has carried current stays polarised for a while, so the injections are ordered to let it rest before it measures. The log gives the least rest.

Electrodes keep their numbers, and a remote one is 0, except for OhmPi. Give the file the ending .txt for Syscal and OhmPi, .xml for the Terrameter, and .cmd for the SuperSting or .cmd.txt for its tablet app. The Terrameter also gets a spread file, whose name ends in _spread; its addresses suit cables of 32 wired in rising order, with the electrodes from 65 on an external switch.</source>
        <translation>这些文件依据公开的说明写出，尚未在任何仪器上载入过。出野外之前，请先用厂家的软件打开并试用。

供电电极相同的数据按仪器的通道分组。供过电的电极会保持一段时间的极化，因此各次供电的顺序会让它在测量之前得到休息。日志给出最短的休息间隔。

电极保留其编号，无穷远电极记为 0（OhmPi 除外）。Syscal 和 OhmPi 的文件请用 .txt 结尾，Terrameter 用 .xml，SuperSting 用 .cmd（其平板应用用 .cmd.txt）。Terrameter 另有一个排列文件，其名称以 _spread 结尾；其中的地址适用于按升序连接的 32 道电缆，65 号起的电极接在外接转换开关上。</translation>
    </message>
    <message>
        <source>Keep base readings that look like blunders</source>
        <translation>保留疑似粗差的基点读数</translation>
    </message>
    <message>
        <source>RMS misfit of the IP %1 %2</source>
        <translation>激电均方根拟合差 %1 %2</translation>
    </message>
    <message>
        <source>the model&apos;s %1</source>
        <translation>模型的 %1</translation>
    </message>
    <message>
        <source>an earlier step&apos;s input</source>
        <translation>前面某步的输入</translation>
    </message>
    <message>
        <source>the figure</source>
        <translation>图件</translation>
    </message>
    <message>
        <source>%1 readings are spoilt by a defect. The worst are listed here, and the field blame of the fitted readings marks them all.</source>
        <translation>%1 个数据因缺陷而失真。此处列出最严重的，拟合后数据的 blame 字段标出了全部。</translation>
    </message>
    <message>
        <source>Why it stopped: fitted, start_fits, converged, stalled or iteration_limit</source>
        <translation>停止原因：fitted、start_fits、converged、stalled 或 iteration_limit</translation>
    </message>
    <message>
        <source>Use it on any array along a line, with or without terrain, remote electrodes or uneven spacing. The grid, the depth and the smoothing come from the readings and their errors, so start with the defaults. It fits the measured resistances and models the terrain itself: no terrain correction is needed, and one already made is not applied twice. With a DEM it allows for the relief beside the line too.

The cells hold rho (Ωm), ip (in the readings&apos; unit), coverage (a share of the best-covered cell&apos;s) and confidence (0 to 1). The readings gain predicted (Ω), rhoa_predicted (Ωm) and misfit (% of the observed value). A reading with a negative apparent resistivity is marked not valid and counted; negative IP is used.

χ² near 1 means that the section explains the readings to their errors. If some readings prevent that, the fit goes on with the robust norm, leaves out the worst, and names the cause where there is one: an electrode that is swapped, misplaced or in poor contact, or a signal that is too weak. The fields weight and blame mark the readings. With IP, the resistivity may be fitted more closely than its errors, as the chargeability rests on its details.

Known interfaces and resistivity logs sharpen the section, and the log says whether the readings support each interface. Soundings along a route are inverted as one line.

The result is the smoothest section that fits, so bodies look larger and weaker than they are, more so with depth. The ground is taken not to change across the line: a body beside the line appears below it. Electrodes must be on dry ground, not in boreholes or under water.</source>
        <translation>适用于沿测线的任意装置，可有地形、无穷远极或不等间距。网格、深度和光滑程度由观测数据及其误差确定，请先使用默认值。它拟合实测电阻并自行模拟地形：无需地形改正，已做过的改正也不会重复应用。提供 DEM 时还会考虑测线旁侧的起伏。

单元含 rho (Ωm)、ip（单位同观测数据）、coverage（相对覆盖最好的单元的比例）和 confidence（0 至 1）。观测数据增加 predicted (Ω)、rhoa_predicted (Ωm) 和 misfit（占观测值的百分比）。视电阻率为负的数据会被标为无效并计数；负的激电值照常使用。

χ² 接近 1 表示断面在误差范围内解释了观测数据。若部分数据妨碍拟合，则改用稳健范数继续，剔除最差的数据，并在能够判断时指出原因：电极接反、错位或接地不良，或信号过弱。weight 和 blame 字段标出这些数据。含激电时，电阻率的拟合可能比其误差更紧，因为极化率依赖于它的细节。

已知界面和电阻率测井可使断面更清晰，日志会说明观测数据是否支持每个界面。沿路线的测深作为一条测线反演。

结果是能够拟合数据的最光滑断面，因此地质体看起来比实际更大、更弱，越深越明显。假定地下结构沿垂直测线方向不变：测线旁侧的地质体会显示在其下方。电极必须位于干燥地面，不能在井中或水下。</translation>
    </message>
</context>
<context>
    <name>msg</name>
    <message>
        <source>%1 needs about %2 GB of memory, but %3 GB are allowed; %4</source>
        <translation>%1约需 %2 GB 内存，但只允许 %3 GB；%4</translation>
    </message>
    <message>
        <source>%1 %2 are more than the limit of %3; %4</source>
        <translation>%1 %2超过了上限 %3；%4</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1；%2</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>the profile has no stations</source>
        <translation>剖面上没有测点</translation>
    </message>
    <message>
        <source>the stations lie along one line, and a map needs them spread over an area; add lines, or treat them as a profile</source>
        <translation>测点都在一条线上，而平面图需要分布于一片区域的测点；请增加测线，或按剖面处理</translation>
    </message>
    <message>
        <source>station %1 has no position, elevation or value; complete it or remove it</source>
        <translation>测点 %1 缺少位置、高程或观测值；请补全或删除</translation>
    </message>
    <message>
        <source>too few stations: %1 needs values at %2 different places or more, and has %3</source>
        <translation>测点太少：%1需要至少 %2 个不同位置的值，现有 %3 个</translation>
    </message>
    <message>
        <source>the obstacles leave no reading; move the route</source>
        <translation>避开障碍物后没有可用的观测；请移动路线</translation>
    </message>
    <message>
        <source>a remote electrode lies in an obstacle; choose its place with REMOTE</source>
        <translation>无穷远极位于障碍物内；请用 REMOTE 指定其位置</translation>
    </message>
    <message>
        <source>the obstacles leave no reading at sounding point(s) %1</source>
        <translation>避开障碍物后，测深点 %1 没有可用的观测</translation>
    </message>
    <message>
        <source>the remote electrode coincides with another, or cancels a reading; move it away from the line</source>
        <translation>无穷远极与另一电极重合，或使某个观测值抵消；请将其移离测线</translation>
    </message>
    <message>
        <source>%1 must be positive lengths in rising order</source>
        <translation>%1必须是递增的正长度</translation>
    </message>
    <message>
        <source>CHANNELS is %1; a receiver has at least 1</source>
        <translation>CHANNELS 为 %1；接收机至少有 1 道</translation>
    </message>
    <message>
        <source>MN has %1 width(s), so MN_OFFSETS needs %2 value(s): the last offset of each width but the widest</source>
        <translation>MN 有 %1 种宽度，因此 MN_OFFSETS 需要 %2 个值：除最宽者外每种宽度的最后一个极距</translation>
    </message>
    <message>
        <source>metres of offset</source>
        <translation>米极距</translation>
    </message>
    <message>
        <source>lower MAX_OFFSET or OFFSETS</source>
        <translation>请减小 MAX_OFFSET 或 OFFSETS</translation>
    </message>
    <message>
        <source>A and B must stand outside the profile, so AB/2 must be at least %1 m; raise MAX_OFFSET, or shorten the route</source>
        <translation>A 和 B 必须位于剖面之外，因此 AB/2 至少应为 %1 m；请增大 MAX_OFFSET，或缩短路线</translation>
    </message>
    <message>
        <source>A and B must stand outside the profile, so AB/2 must be at least %1 m; raise the offsets, or shorten the route</source>
        <translation>A 和 B 必须位于剖面之外，因此 AB/2 至少应为 %1 m；请增大极距，或缩短路线</translation>
    </message>
    <message>
        <source>or more readings</source>
        <translation>个或更多的观测</translation>
    </message>
    <message>
        <source>widen SPACING, or shorten the route</source>
        <translation>请加大 SPACING，或缩短路线</translation>
    </message>
    <message>
        <source>no offset reaches sounding point %1 from outside its dipole of %2 m; raise MAX_OFFSET, or lower MIN_OFFSET, MN or SPACING</source>
        <translation>没有极距能从 %2 m 的偶极之外到达测深点 %1；请增大 MAX_OFFSET，或减小 MIN_OFFSET、MN 或 SPACING</translation>
    </message>
    <message>
        <source>no offset reaches sounding point %1 from outside its dipole of %2 m; extend OFFSETS past the whole route, or lower MN</source>
        <translation>没有极距能从 %2 m 的偶极之外到达测深点 %1；请将 OFFSETS 延伸到整条路线之外，或减小 MN</translation>
    </message>
    <message>
        <source>lower COUNT, LEVELS or WIDEST_DIPOLE</source>
        <translation>请减小 COUNT、LEVELS 或 WIDEST_DIPOLE</translation>
    </message>
    <message>
        <source>LEVELS is %1; make it at least 1</source>
        <translation>LEVELS 为 %1；至少应为 1</translation>
    </message>
    <message>
        <source>COUNT is %1; this array needs at least %2 electrodes</source>
        <translation>COUNT 为 %1；此装置至少需要 %2 个电极</translation>
    </message>
    <message>
        <source>electrodes</source>
        <translation>电极</translation>
    </message>
    <message>
        <source>lower COUNT</source>
        <translation>请减小 COUNT</translation>
    </message>
    <message>
        <source>or more offsets</source>
        <translation>个或更多的极距</translation>
    </message>
    <message>
        <source>lower MAX_OFFSET, or raise GROWTH</source>
        <translation>请减小 MAX_OFFSET，或增大 GROWTH</translation>
    </message>
    <message>
        <source>or more electrodes</source>
        <translation>个或更多的电极</translation>
    </message>
    <message>
        <source>SPACING is %1 m; make it at least 0.01 m</source>
        <translation>SPACING 为 %1 m；至少应为 0.01 m</translation>
    </message>
    <message>
        <source>the route is %1 m long, too short for %2 points %3 m apart; draw it at least %4 m long, or make SPACING at most %5 m</source>
        <translation>路线长 %1 m，容不下间距 %3 m 的 %2 个点；请至少画 %4 m 长，或使 SPACING 不超过 %5 m</translation>
    </message>
    <message>
        <source>points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>TARGET_DEPTH is %1 m; it must be positive</source>
        <translation>TARGET_DEPTH 为 %1 m；必须为正</translation>
    </message>
    <message>
        <source>the area has no extent; draw a polygon</source>
        <translation>区域没有面积；请绘制多边形</translation>
    </message>
    <message>
        <source>stations</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>raise TARGET_DEPTH or the spacings, or draw a smaller area</source>
        <translation>请增大 TARGET_DEPTH 或间距，或缩小区域</translation>
    </message>
    <message>
        <source>no line crosses the area; lower LINE_SPACING</source>
        <translation>没有测线穿过该区域；请减小 LINE_SPACING</translation>
    </message>
    <message>
        <source>the image misses the readings by %1, which is %2 times their noise; check that this is a mise-à-la-masse survey, and give the return electrode if it is near</source>
        <translation>成像结果与读数相差 %1，是噪声的 %2 倍；请确认这是充电法测量，若回流电极较近，请给出其位置</translation>
    </message>
    <message>
        <source>the image misses the readings by %1, which is %2 times their noise; the noise may be greater than stated, or the sources shallower than the cells</source>
        <translation>成像结果与读数相差 %1，是噪声的 %2 倍；噪声可能大于所给的值，或场源比单元更浅</translation>
    </message>
    <message>
        <source>%1 % of the anomaly comes from the image&apos;s lowest layer, so its sources may be deeper still, or beyond the survey; raise the depth, or widen the survey</source>
        <translation>异常的 %1 % 来自图像的最底层，场源可能更深或在测区之外；请加大深度或扩大测区</translation>
    </message>
    <message>
        <source>no simple body fits: the best misses the readings by %1, or %2 % of their range, where their noise is %3. Go by the image, or select the stations around one anomaly</source>
        <translation>没有简单地质体能够拟合：最佳者与观测值相差 %1，即其变幅的 %2 %，而噪声为 %3。请以图像为准，或只选择一个异常周围的测点</translation>
    </message>
    <message>
        <source>the body misses the readings by %1, where their noise is %2, so the real one is not so simple, or the ground not uniform; its intervals are widened to allow for that</source>
        <translation>地质体与观测值相差 %1，而噪声为 %2，可见实际地质体并非如此简单，或围岩不均匀；其区间已相应放宽</translation>
    </message>
    <message>
        <source>the body lies away from the stations, where they say little; extend the survey over it</source>
        <translation>地质体远离测点，观测对它约束很弱；请把测区扩展到其上方</translation>
    </message>
    <message>
        <source>the plate&apos;s bottom edge is poorly resolved: it lies between %1 and %2 m deep</source>
        <translation>板体下缘分辨不清：深度在 %1 至 %2 m 之间</translation>
    </message>
    <message>
        <source>the inversion of sources</source>
        <translation>场源反演</translation>
    </message>
    <message>
        <source>the values are constant, so there is no anomaly to interpret; check the field</source>
        <translation>观测值为常数，没有可解释的异常；请检查字段</translation>
    </message>
    <message>
        <source>a self-potential survey has no return electrode; leave it empty, or choose mise-à-la-masse</source>
        <translation>自然电位测量没有回流电极；请留空，或选择充电法</translation>
    </message>
    <message>
        <source>the image&apos;s depth is %1 m, but a survey %2 m long sees nothing so deep; give less, or 0</source>
        <translation>图像深度为 %1 m，但 %2 m 长的测区探测不到这么深；请减小，或填 0</translation>
    </message>
    <message>
        <source>one line cannot tell where across it a source lies, so all are put under the line; one that lies to its side comes out too deep</source>
        <translation>单条测线无法判断场源的横向位置，因此场源都置于测线正下方；位于旁侧的场源会显得过深</translation>
    </message>
    <message>
        <source>the %1 stations were averaged in %2 squares for the fit; select a smaller area to see finer detail</source>
        <translation>拟合时将 %1 个测点平均到 %2 个方格中；要看更多细节，请选择较小的区域</translation>
    </message>
    <message>
        <source>a station stands on the return electrode; leave that station out, or correct the electrode&apos;s place</source>
        <translation>有测点位于回流电极上；请去掉该测点，或更正电极位置</translation>
    </message>
    <message>
        <source>profile</source>
        <translation>剖面</translation>
    </message>
    <message>
        <source>survey</source>
        <translation>测区</translation>
    </message>
    <message>
        <source>the NFG has no maximum inside the %1, which may be too short for the source&apos;s depth or end over it; extend it, or search deeper</source>
        <translation>归一化总梯度在%1内没有极大值，其长度相对场源深度可能过短，或止于场源上方；请延长，或向更深处搜索</translation>
    </message>
    <message>
        <source>simple sources explain only %1 % of the variance around the strongest peak, so its fitted depth is a rough guide</source>
        <translation>简单场源只能解释最强峰周围 %1 % 的方差，其拟合深度仅供参考</translation>
    </message>
    <message>
        <source>no simple source fits the strongest peak, which may be noise or a body of complex shape; it has no fitted depth</source>
        <translation>没有简单场源能拟合最强峰，它可能是噪声或形状复杂的地质体；没有拟合深度</translation>
    </message>
    <message>
        <source>the %1 is too short for a depth of %2 m: it is %3 m long, and should be about ten times as long as the source is deep</source>
        <translation>%1对 %2 m 的深度而言过短：现长 %3 m，应约为场源深度的十倍</translation>
    </message>
    <message>
        <source>the stations are far from level: their elevations span %1 m, which distorts the NFG; run the SP terrain correction first</source>
        <translation>测点远非等高：高差达 %1 m，会使归一化总梯度畸变；请先做自然电位地形改正</translation>
    </message>
    <message>
        <source>the number of harmonics is %1; give 3 or more, or 0 to have it chosen</source>
        <translation>谐波数为 %1；请给 3 或更大，或填 0 自动选择</translation>
    </message>
    <message>
        <source>the maximum depth is %1; give metres below the stations, or 0 to have it chosen</source>
        <translation>最大深度为 %1；请给出测点以下的米数，或填 0 自动选择</translation>
    </message>
    <message>
        <source>the smoothing exponent is %1; it must be from 0 to 10</source>
        <translation>圆滑指数为 %1；必须在 0 至 10 之间</translation>
    </message>
    <message>
        <source>the gradient exponent is %1; it must be above 0 and at most 10</source>
        <translation>梯度指数为 %1；必须大于 0 且不超过 10</translation>
    </message>
    <message>
        <source>the number of singular points must be at least 1</source>
        <translation>奇点数至少为 1</translation>
    </message>
    <message>
        <source>the values are constant or rise evenly, so there is no anomaly to image; check the field</source>
        <translation>观测值为常数或均匀上升，没有可成像的异常；请检查字段</translation>
    </message>
    <message>
        <source>the stations support at most %1 harmonics, so that many were used in place of %2</source>
        <translation>测点最多支持 %1 个谐波，故以此代替 %2</translation>
    </message>
    <message>
        <source>the NFG was still growing at the most harmonics that the stations support, so the peak lies too deep; use the fitted depth, or closer stations</source>
        <translation>在测点所能支持的最大谐波数处归一化总梯度仍在增大，因此峰值偏深；请采用拟合深度，或加密测点</translation>
    </message>
    <message>
        <source>%1 m %2 and %3 m %4 (value %5)</source>
        <translation>向%2 %1 m、向%4 %3 m（值 %5）</translation>
    </message>
    <message>
        <source>west</source>
        <translation>西</translation>
    </message>
    <message>
        <source>east</source>
        <translation>东</translation>
    </message>
    <message>
        <source>south</source>
        <translation>南</translation>
    </message>
    <message>
        <source>north</source>
        <translation>北</translation>
    </message>
    <message>
        <source>and others</source>
        <translation>及其他</translation>
    </message>
    <message>
        <source>1 isolated station was left out of the gridding, far from the rest; from the middle of the survey: %1</source>
        <translation>1 个孤立测点远离其余测点，未参与网格化；相对于测区中心：%1</translation>
    </message>
    <message>
        <source>%1 isolated stations were left out of the gridding, far from the rest; from the middle of the survey: %2</source>
        <translation>%1 个孤立测点远离其余测点，未参与网格化；相对于测区中心：%2</translation>
    </message>
    <message>
        <source>the station at a distance of %1 m is a spike, far off the curve through its neighbours, and was left out; check the reading, or add closer stations if a very shallow source may lie there</source>
        <translation>距离 %1 m 处的测点是尖峰，远离相邻测点的曲线，已被剔除；请检查该读数，若该处可能有很浅的场源，请加密测点</translation>
    </message>
    <message>
        <source>the profile has a gap with no stations from %1 to %2 m; the section there is interpolated, so do not trust peaks in or beside it</source>
        <translation>剖面在 %1 至 %2 m 之间没有测点；该处断面为插值所得，其中及附近的峰值不可信</translation>
    </message>
    <message>
        <source>the section, down to %1 m below the stations&apos; datum, is wholly in the air; give a greater maximum depth</source>
        <translation>断面深至测点基准面以下 %1 m，全部位于空中；请加大最大深度</translation>
    </message>
    <message>
        <source>an NFG section</source>
        <translation>归一化总梯度断面</translation>
    </message>
    <message>
        <source>the maximum depth, %1 m, is in the air: the ground lies %2 m or more below the stations&apos; datum; give a greater one, or 0 to have it chosen</source>
        <translation>最大深度 %1 m 位于空中：地面低于测点基准面至少 %2 m；请加大，或填 0 自动选择</translation>
    </message>
    <message>
        <source>the slices at %1 m are wholly in the air, and blank: the ground lies %2 to %3 m below the stations&apos; datum; set DEPTHS_FROM to count from the ground</source>
        <translation>%1 m 处的切片全部位于空中，故为空白：地面低于测点基准面 %2 至 %3 m；请将 DEPTHS_FROM 设为从地面起算</translation>
    </message>
    <message>
        <source>the DEM has no elevation in parts of the survey; the slices are blank there</source>
        <translation>DEM 在部分测区没有高程；切片在该处为空白</translation>
    </message>
    <message>
        <source>the DEM does not cover the survey; extend it, or leave DEM empty</source>
        <translation>DEM 未覆盖测区；请扩大，或将 DEM 留空</translation>
    </message>
    <message>
        <source>the stations are scattered, not on lines, so the profiles are interpolated and may show false streaks; the double series suits scattered stations better</source>
        <translation>测点分散而不成线，剖面为插值所得，可能出现假条带；双重级数更适合分散的测点</translation>
    </message>
    <message>
        <source>the slice depth %1 cannot be used; give metres below the stations, from 0 up</source>
        <translation>切片深度 %1 不可用；请给出测点以下的米数，不小于 0</translation>
    </message>
    <message>
        <source>the slices would need too much memory, with %1 nodes in each; ask for fewer depths, or use fewer stations</source>
        <translation>每个切片有 %1 个节点，所需内存过多；请减少深度个数或测点</translation>
    </message>
    <message>
        <source>an NFG map</source>
        <translation>归一化总梯度平面图</translation>
    </message>
    <message>
        <source>the survey, %1 m long, is too short for a slice at a depth of %2 m</source>
        <translation>测区长 %1 m，对 %2 m 深的切片而言过短</translation>
    </message>
    <message>
        <source>the times run backwards at %1; correct them, add the dates if the survey took several days, or turn SORT_BY_TIME on if the rows are not in the order of reading</source>
        <translation>时间在%1处倒退；请更正，若测量历时多日请加上日期，若各行未按观测顺序排列请开启 SORT_BY_TIME</translation>
    </message>
    <message>
        <source>the times run backwards where a line starts, at %1; each such line is taken as another day or crew, with a drift of its own</source>
        <translation>时间在测线起点（%1）处倒退；这样的测线视为另一天或另一班组的观测，各有其漂移</translation>
    </message>
    <message>
        <source>the base reading is missing or not valid in %1, so the drift there comes from the other base readings; fill it in if you can</source>
        <translation>%1的基点读数缺失或无效，该处的漂移由其他基点读数推得；如有可能请补上</translation>
    </message>
    <message>
        <source>the base reading in %1 is far off the course of the others, and is left out as a blunder; correct it, or turn KEEP_BASES on if the drift really did that</source>
        <translation>%1 的基点读数远离其余读数的变化趋势，已作为粗差剔除；请更正它，若漂移确实如此，请开启 KEEP_BASES</translation>
    </message>
    <message>
        <source>the base jumps by up to %1 between %2. That is spread as drift, so the stations between may be out by as much; check these base readings, or read the stations again</source>
        <translation>基点读数在 %2 之间跳变达 %1。该跳变按漂移分配，其间测点的误差可能同样大；请检查这些基点读数，或重测这些测点</translation>
    </message>
    <message>
        <source>a base reading is missing before or after %1, so the drift there is not known and is held at that of the nearest base reading</source>
        <translation>%1 之前或之后缺少基点读数，该处漂移未知，按最近一次基点读数的漂移处理</translation>
    </message>
    <message>
        <source>elsewhere it changes by up to %1 between base readings. Add the reading, or read some of these stations again</source>
        <translation>别处相邻基点读数之间的漂移最大为 %1。请补上该读数，或重测其中部分测点</translation>
    </message>
    <message>
        <source>add the reading, or read some of these stations again</source>
        <translation>请补上该读数，或重测其中部分测点</translation>
    </message>
    <message>
        <source>the readings have no times, so the drift is spread as if they were taken at an even pace</source>
        <translation>读数没有时间，因此按匀速观测分配漂移</translation>
    </message>
    <message>
        <source>there is no time in %1, so the drift is spread as if they were taken at an even pace</source>
        <translation>%1 没有时间，因此按匀速观测分配漂移</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另外 %1 个</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>rows %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>rows %1 and %2</source>
        <translation>第 %1 和 %2 行</translation>
    </message>
    <message>
        <source>the readings&apos; errors differ too widely for the network to be adjusted; check the error field</source>
        <translation>读数的误差相差过大，无法平差；请检查误差字段</translation>
    </message>
    <message>
        <source>no reading is between two different places; check the stations, the references and TOLERANCE</source>
        <translation>没有在两个不同位置之间的读数；请检查测点、参考点和 TOLERANCE</translation>
    </message>
    <message>
        <source>the network is in %1 unconnected parts, whose levels cannot be compared: %2</source>
        <translation>测网分为 %1 个互不相连的部分，其电位水平无法比较：%2</translation>
    </message>
    <message>
        <source>%1. Add a reading that ties them, raise TOLERANCE if they share a station, or turn ALLOW_PARTS on to give each a zero of its own</source>
        <translation>%1。请增加联测读数，若它们有共同测点请增大 TOLERANCE，或开启 ALLOW_PARTS 使各部分自设零点</translation>
    </message>
    <message>
        <source>%1. Each has a zero of its own</source>
        <translation>%1。各部分自设零点</translation>
    </message>
    <message>
        <source>the potential is 0 at the base of %1</source>
        <translation>%1 的基点处电位取为 0</translation>
    </message>
    <message>
        <source>the potential is 0 at the reference electrode of %1</source>
        <translation>%1 的参考电极处电位取为 0</translation>
    </message>
    <message>
        <source>the misclosure at %1 is large, up to %2, and has been spread like the others; look for a wrong sign, value or station on the way there</source>
        <translation>%1处的闭合差较大，达 %2，已与其他闭合差一样分配；请检查沿途的符号、数值或点号是否有误</translation>
    </message>
    <message>
        <source>there are no readings to reduce</source>
        <translation>没有可整理的读数</translation>
    </message>
    <message>
        <source>there is no base reading in rows %1 to %2, so no drift is removed; if a base was read, mark it in BASE_FIELD</source>
        <translation>第 %1 至 %2 行没有基点读数，未去除漂移；若测过基点，请在 BASE_FIELD 中标出</translation>
    </message>
    <message>
        <source>the references are taken as numbers of set-ups, not of stations</source>
        <translation>参考值视为布设编号，而非点号</translation>
    </message>
    <message>
        <source>no sheet can be fitted to these values; check the field and the window</source>
        <translation>这些值无法用薄板拟合；请检查字段和窗口</translation>
    </message>
    <message>
        <source>the stations are far from level: their elevations span %1 m, which characteristic points ignore; use least squares, or run the SP terrain correction first</source>
        <translation>测点远非等高：高差达 %1 m，而特征点法不考虑高差；请用最小二乘法，或先做自然电位地形改正</translation>
    </message>
    <message>
        <source>characteristic points allow for no regional field, so none was fitted; use least squares</source>
        <translation>特征点法不考虑区域场，故未拟合；请用最小二乘法</translation>
    </message>
    <message>
        <source>a single sheet does not fit: the misfit is %1 % of the anomaly; narrow the window to one anomaly, or fit a regional field</source>
        <translation>单个薄板不能拟合：拟合差为异常的 %1 %；请把窗口缩小到一个异常，或拟合区域场</translation>
    </message>
    <message>
        <source>the bottom edge is unresolved: the line is too short or too noisy for its depth</source>
        <translation>下缘无法分辨：相对其深度，测线过短或噪声过大</translation>
    </message>
    <message>
        <source>the bottom edge is unresolved from the top: a compact body, such as a cylinder, fits as well</source>
        <translation>下缘与上缘无法区分：圆柱体等紧凑地质体同样能够拟合</translation>
    </message>
    <message>
        <source>the top edge lies beyond the stations; extend the line or the window</source>
        <translation>上缘位于测点范围之外；请延长测线或窗口</translation>
    </message>
    <message>
        <source>the window runs from %1 to %2 m; its start must be before its end</source>
        <translation>窗口为 %1 至 %2 m；起点必须在终点之前</translation>
    </message>
    <message>
        <source>a sheet, within the window,</source>
        <translation>窗口内的薄板</translation>
    </message>
    <message>
        <source>a sheet</source>
        <translation>薄板</translation>
    </message>
    <message>
        <source>the curve has no peak inside the line, so it has no characteristic points; widen the window, or use least squares</source>
        <translation>曲线在测线内没有峰值，因而没有特征点；请加宽窗口，或用最小二乘法</translation>
    </message>
    <message>
        <source>the allowance for the terrain did not settle, and is uncertain by %1 % of the anomaly; use the inversion of sources</source>
        <translation>地形影响的计算未收敛，其不确定度为异常的 %1 %；请使用场源反演</translation>
    </message>
    <message>
        <source>the body&apos;s depth must be above 0</source>
        <translation>地质体深度必须大于 0</translation>
    </message>
    <message>
        <source>the sphere&apos;s radius is %1 m; it must be above 0 and less than its depth</source>
        <translation>球体半径为 %1 m；必须大于 0 且小于其深度</translation>
    </message>
    <message>
        <source>the current electrode is inside the sphere; make its offset greater than the radius, %1 m</source>
        <translation>供电电极位于球体内；请使其偏移大于半径 %1 m</translation>
    </message>
    <message>
        <source>the sphere&apos;s resistivity cannot be negative, and chargeabilities must be below 100 %</source>
        <translation>球体电阻率不能为负，极化率必须小于 100 %</translation>
    </message>
    <message>
        <source>the body&apos;s extent and length must be above 0</source>
        <translation>地质体的延深和长度必须大于 0</translation>
    </message>
    <message>
        <source>the dip is %1°; it must be from 0° to 180°</source>
        <translation>倾角为 %1°；必须在 0° 至 180° 之间</translation>
    </message>
    <message>
        <source>fitting the electrode&apos;s field</source>
        <translation>拟合电极的电场</translation>
    </message>
    <message>
        <source>%1 station(s) stand on the current electrode, where its field is infinite, and have no anomaly</source>
        <translation>%1 个测点位于供电电极上，该处电场为无穷大，没有异常值</translation>
    </message>
    <message>
        <source>the current electrode is %1 m from the nearest station; check its position and CRS</source>
        <translation>供电电极距最近的测点 %1 m；请检查其位置和坐标系</translation>
    </message>
    <message>
        <source>the stations are level, so there is no elevation trend to remove</source>
        <translation>测点等高，没有可去除的高程趋势</translation>
    </message>
    <message>
        <source>the elevation trend is uncertain, as it cannot be told apart from the anomaly and the noise: %1 per metre was removed, but it may be from %2 to %3; add stations on slopes away from the anomaly, or compare with a run that keeps the trend</source>
        <translation>高程趋势难以与异常和噪声区分，因此不确定：已去除每米 %1，但可能在 %2 至 %3 之间；请在远离异常的坡上增加测点，或与保留趋势的结果对比</translation>
    </message>
    <message>
        <source>%1 % of the ground is steeper than 60°, where the correction loses accuracy; check that elevations are in metres</source>
        <translation>%1 % 的地面陡于 60°，改正在该处精度下降；请确认高程以米为单位</translation>
    </message>
    <message>
        <source>the ground lies %1 m below the datum, which is much for the survey&apos;s width; the result rests on the field assumed around it</source>
        <translation>地面低于基准面 %1 m，相对测区宽度而言过大；结果依赖于对测区周围电场的假设</translation>
    </message>
    <message>
        <source>the terrain correction of a map</source>
        <translation>平面地形改正</translation>
    </message>
    <message>
        <source>the map would need %1 nodes, which is too many; correct it in parts</source>
        <translation>平面图需要 %1 个节点，数量过多；请分块改正</translation>
    </message>
    <message>
        <source>there are no stations to correct</source>
        <translation>没有可改正的测点</translation>
    </message>
    <message>
        <source>the terrain correction of line %1</source>
        <translation>测线 %1 的地形改正</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>测线 %1：%2</translation>
    </message>
    <message>
        <source>line %1 lies %2 m below the datum, which is much for its length; the result rests on the field assumed beyond its ends</source>
        <translation>测线 %1 低于基准面 %2 m，相对其长度而言过大；结果依赖于对两端以外电场的假设</translation>
    </message>
    <message>
        <source>the datum, %1 m, is below the ground; the lowest allowed value is %2 m, the highest ground under the survey</source>
        <translation>基准面 %1 m 低于地面；允许的最低值为 %2 m，即测区内的最高地面</translation>
    </message>
    <message>
        <source>the dipole layer did not converge, as the ground is too steep or rough; check the elevations for spikes, or use the insulating-air method</source>
        <translation>地面过陡或过于起伏，偶层法未收敛；请检查高程中的尖峰，或改用绝缘空气法</translation>
    </message>
    <message>
        <source>%1 in the readings&apos; unit, or %2 % of the anomaly</source>
        <translation>%1（观测值单位），即异常的 %2 %</translation>
    </message>
    <message>
        <source>the dipole layer differs from insulating air by %1, which can misplace a source. Real ground has insulating air above it: choose that METHOD, unless the readings were simulated in free space</source>
        <translation>偶极层法与绝缘空气法相差 %1，可能使场源位置出错。真实地面之上是绝缘的空气：除非读数是在自由空间中模拟的，请在 METHOD 中选择后者</translation>
    </message>
    <message>
        <source>an offset of %1 m is too short for a logarithmic ORDINATE, which needs more than %2 m; choose another</source>
        <translation>极距 %1 m 对于对数型 ORDINATE 过短，需大于 %2 m；请另选一种</translation>
    </message>
    <message>
        <source>the section has no cells</source>
        <translation>断面没有单元</translation>
    </message>
    <message>
        <source>the lines lie along one another and cover no area; give each its place on the map, as by importing it along a ROUTE</source>
        <translation>各测线相互重合，不构成区域；请给每条测线地图位置，例如沿 ROUTE 导入</translation>
    </message>
    <message>
        <source>cell %1 has no place or no size; use the cells as they were written</source>
        <translation>单元 %1 没有位置或尺寸；请使用未经修改的单元</translation>
    </message>
    <message>
        <source>columns along the route</source>
        <translation>列（沿路线）</translation>
    </message>
    <message>
        <source>draw a shorter route, in the right CRS</source>
        <translation>请在正确的坐标系中画较短的路线</translation>
    </message>
    <message>
        <source>the DEM ends about %1 m from the electrodes, and the ground is taken to go on as at its edge. If it rises or falls away from that by %2 m in 100, the readings change by %3; give a wider DEM</source>
        <translation>DEM 止于距电极约 %1 m 处，其外的地面按边缘延续。若实际每 100 m 升降 %2 m，观测值将改变%3；请提供范围更大的 DEM</translation>
    </message>
    <message>
        <source>the DEM has holes, the nearest about %1 m from the electrodes. They were bridged from their sides, which may change the readings by %2</source>
        <translation>DEM 有空洞，最近的距电极约 %1 m。已由周边插补，这可能使观测值改变%2</translation>
    </message>
    <message>
        <source>under 0.1 %</source>
        <translation>不足 0.1 %</translation>
    </message>
    <message>
        <source>fill them with surveyed heights</source>
        <translation>请用实测高程填补</translation>
    </message>
    <message>
        <source>the DEM&apos;s cells of %1 m are coarse for electrodes %2 m apart. Judging by its roughness, the relief that it misses changes the readings by roughly %3 % RMS, and each unseen bump of %4 m at an electrode adds about 2 %; give a finer DEM, or keep surveyed elevations</source>
        <translation>DEM 像元为 %1 m，对 %2 m 的电极距而言过粗。按其粗糙度估计，遗漏的起伏使观测值改变约 %3 %（均方根），电极处每个未反映的 %4 m 凸起再增加约 2 %；请提供更精细的 DEM，或保留实测高程</translation>
    </message>
    <message>
        <source>the ground slopes at %1° or more about %2 m from an electrode. Such a cliff is rounded off, and elevations cannot show an overhang, so readings near it may be out by several per cent, and across it by tens</source>
        <translation>距某电极约 %2 m 处地面坡度达 %1° 以上。这样的陡崖会被圆滑，高程也无法表示倒悬，其附近的数据可能偏差百分之几，跨越陡崖时可达百分之几十</translation>
    </message>
    <message>
        <source>about %1 % RMS, and %2 % where it is greatest</source>
        <translation>约 %1 %（均方根），最大 %2 %</translation>
    </message>
    <message>
        <source>the terrain is taken to run on unchanged across the line, but the relief beside it changes the readings by %1; %2</source>
        <translation>计算假定地形沿垂直测线方向不变，但旁侧起伏使观测值改变%1；%2</translation>
    </message>
    <message>
        <source>the opening of a wedge is %1 degrees; it must lie between 0 and 360</source>
        <translation>角域的张角为 %1 度；必须在 0 至 360 之间</translation>
    </message>
    <message>
        <source>a figure cannot be saved as &quot;.%1&quot;; end its name with .png, .svg or .pdf</source>
        <translation>图不能保存为“.%1”；文件名请以 .png、.svg 或 .pdf 结尾</translation>
    </message>
    <message>
        <source>the figure is too large to draw</source>
        <translation>图幅过大，无法绘制</translation>
    </message>
    <message>
        <source>at a scale of 1:%1 the section would be %2 mm long, and a figure may measure from 10 mm to 3 m; choose another scale</source>
        <translation>比例尺为 1:%1 时断面长 %2 mm，而图幅须在 10 mm 至 3 m 之间；请另选比例尺</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>the %1 have neither points nor the fields &quot;x&quot; and &quot;y&quot;; add their collars</source>
        <translation>%1既没有点，也没有字段“x”和“y”；请添加孔口位置</translation>
    </message>
    <message>
        <source>the %1 layer has no features; check its filter and selection</source>
        <translation>%1图层没有要素；请检查其过滤条件和选择</translation>
    </message>
    <message>
        <source>the %1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>borehole %1 has two collars (%2); give each hole a name of its own</source>
        <translation>钻孔 %1 有两个孔口（%2）；请给每个孔单独的名称</translation>
    </message>
    <message>
        <source>borehole %1 is inclined, but is taken as vertical</source>
        <translation>钻孔 %1 是斜孔，但按直孔处理</translation>
    </message>
    <message>
        <source>borehole %1 has no collar on the map (%2); give it a point, and check the layer&apos;s CRS</source>
        <translation>钻孔 %1 在地图上没有孔口（%2）；请给它一个点，并检查图层的坐标系</translation>
    </message>
    <message>
        <source>readings</source>
        <translation>观测数据</translation>
    </message>
    <message>
        <source>cells</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>QGIS has lost the definition of the CRS &quot;%1&quot;; set the layer&apos;s CRS again, or save and reopen the project</source>
        <translation>QGIS 丢失了坐标系“%1”的定义；请重新设置图层的坐标系，或保存并重新打开工程</translation>
    </message>
    <message>
        <source>the DEM &quot;%1&quot; is rounded to %2, which makes stairs of its slopes. They were smoothed, but the ground may still be %3 m out, and smaller relief is lost; give a DEM with more decimals if there is one</source>
        <translation>DEM“%1”的高程被舍入到%2，使斜坡变成台阶。台阶已被平滑，但地面仍可能有 %3 m 的误差，更小的起伏已丢失；如有小数位更多的 DEM，请改用它</translation>
    </message>
    <message>
        <source>whole metres</source>
        <translation>整米</translation>
    </message>
    <message>
        <source>steps of %1 m</source>
        <translation>%1 m 的整数倍</translation>
    </message>
    <message>
        <source>the DEM &quot;%1&quot; has stairs for slopes, as if it was resampled by nearest neighbour. They tilt its cells by %2 m in 100 RMS, and may change readings by as many per cent; give the original DEM, which may be in any CRS, or resample it by the cubic method</source>
        <translation>DEM“%1”的斜坡呈台阶状，像是用最近邻法重采样过。台阶使像元的坡度每 100 m 偏差 %2 m（均方根），数据可能改变同样的百分数；请使用原始 DEM（坐标系不限），或用三次卷积法重采样</translation>
    </message>
    <message>
        <source>the DEM &quot;%1&quot; is not in metres horizontally and states no vertical unit; its values are taken as metres. If they are feet, set DEM_UNIT</source>
        <translation>DEM“%1”的水平单位不是米，且未注明高程单位；其值按米处理。若是英尺，请设置 DEM_UNIT</translation>
    </message>
    <message>
        <source>the survey has no CRS; the survey and the DEM &quot;%1&quot; are taken to share their coordinates</source>
        <translation>测量数据没有坐标系；假定其与 DEM“%1”使用相同的坐标</translation>
    </message>
    <message>
        <source>the DEM has no CRS; the survey and the DEM &quot;%1&quot; are taken to share their coordinates</source>
        <translation>DEM 没有坐标系；假定测量数据与 DEM“%1”使用相同的坐标</translation>
    </message>
    <message>
        <source>the DEM</source>
        <translation>该 DEM</translation>
    </message>
    <message>
        <source>%1 at (%2, %3) is outside the DEM &quot;%4&quot;, or on its no-data cells; extend or fill the DEM, check both CRSs, or leave DEM empty to use the points&apos; Z</source>
        <translation>%1（%2, %3）位于 DEM“%4”之外或其无数据像元上；请扩大或填补 DEM、检查两者的坐标系，或将 DEM 留空以使用点的 Z 值</translation>
    </message>
    <message>
        <source>the DEM &quot;%1&quot; is not a grid of elevations; choose a raster file, not a web map</source>
        <translation>DEM“%1”不是高程网格；请选择栅格文件，而非网络地图</translation>
    </message>
    <message>
        <source>feature %1</source>
        <translation>要素 %1</translation>
    </message>
    <message>
        <source>the %1 layer &quot;%2&quot; has no field &quot;%3&quot;; its fields are: %4. Add or rename the field, or choose another</source>
        <translation>%1图层“%2”没有字段“%3”；其字段有：%4。请添加或重命名该字段，或另选一个</translation>
    </message>
    <message>
        <source>%1 of the %2 has &quot;%3&quot; in field &quot;%4&quot;, which is not a number; correct it (with a decimal point), or set it to NULL</source>
        <translation>%2的%1在字段“%4”中为“%3”，不是数字；请更正（用小数点），或设为 NULL</translation>
    </message>
    <message>
        <source>%1 of the %2 is not a single point; use &quot;Multipart to singleparts&quot; or &quot;Extract vertices&quot; first</source>
        <translation>%2的%1不是单个点；请先使用“多部件转单部件”或“提取顶点”</translation>
    </message>
    <message>
        <source>the results lie outside the area of %1; choose another TARGET_CRS</source>
        <translation>结果位于 %1 的适用范围之外；请另选 TARGET_CRS</translation>
    </message>
    <message>
        <source>the project draws %1 (%2) %3 m out of place against the input. The two share a datum and are matched exactly here; in the project&apos;s properties, give both CRSs the same datum transformation</source>
        <translation>工程绘制的%1（%2）相对输入偏移 %3 m。两者基准面相同，此处已精确对应；请在工程属性中为两个坐标系指定相同的基准转换</translation>
    </message>
    <message>
        <source>coordinates from (%1, %2) to (%3, %4) cannot be one survey in %5 (%6); set the right CRS, or none for local metres, see that x is east and y north, and look for stray points. GeoJSON always claims degrees: keep local metres in a GeoPackage</source>
        <translation>从 (%1, %2) 到 (%3, %4) 的坐标在 %5（%6）中不可能属于同一次测量；请设置正确的坐标系（局部米制坐标则不设），确认 x 向东、y 向北，并检查是否有离群点。GeoJSON 总是声明以度为单位：请把局部米制坐标保存在 GeoPackage 中</translation>
    </message>
    <message>
        <source>coordinates from (%1, %2) to (%3, %4) cannot be one survey in %5 (%6); set the right CRS, or none for local metres, see that x is east and y north, and look for stray points</source>
        <translation>从 (%1, %2) 到 (%3, %4) 的坐标在 %5（%6）中不可能属于同一次测量；请设置正确的坐标系（局部米制坐标则不设），确认 x 向东、y 向北，并检查是否有离群点</translation>
    </message>
    <message>
        <source>there is no transformation between %1 and %2; bring the layers into one CRS</source>
        <translation>%1 与 %2 之间没有转换；请把图层统一到一个坐标系</translation>
    </message>
    <message>
        <source>raster cells</source>
        <translation>个栅格像元</translation>
    </message>
    <message>
        <source>ask for fewer depths or a coarser grid</source>
        <translation>请减少深度个数或使用较粗的网格</translation>
    </message>
    <message>
        <source>depth %1 m</source>
        <translation>深度 %1 m</translation>
    </message>
    <message>
        <source>the raster could not be created: %1</source>
        <translation>无法创建栅格：%1</translation>
    </message>
    <message>
        <source>the cells layer has no features; check its filter and selection</source>
        <translation>单元图层没有要素；请检查其过滤条件和选择</translation>
    </message>
    <message>
        <source>%1 of the cells has NULL in field &quot;%2&quot;; use the cells as they were written</source>
        <translation>单元图层的%1在字段“%2”中为 NULL；请使用未经修改的单元</translation>
    </message>
    <message>
        <source>line %1: its cells have no geometry; use the cells as they were written</source>
        <translation>测线 %1：其单元没有几何图形；请使用未经修改的单元</translation>
    </message>
    <message>
        <source>line %1 has no dates; leave TIME empty</source>
        <translation>测线 %1 没有日期；请将 TIME 留空</translation>
    </message>
    <message>
        <source>line %1 has no one date &quot;%2&quot;; set TIME to one of: %3</source>
        <translation>测线 %1 没有唯一对应“%2”的日期；请将 TIME 设为以下之一：%3</translation>
    </message>
    <message>
        <source>there is no line &quot;%1&quot;; set LINE to one of: %2</source>
        <translation>没有测线“%1”；请将 LINE 设为以下之一：%2</translation>
    </message>
    <message>
        <source>the stations lie on the datum of a terrain correction, but the values are read from &quot;%1&quot;; for the corrected values, choose the field &quot;corrected&quot;</source>
        <translation>测点位于地形改正的基准面上，但数值读自“%1”；要用改正后的值，请选择字段“corrected”</translation>
    </message>
    <message>
        <source>the stations have no geometry; put a table on the map with &quot;Import stations&quot; (importstations) first</source>
        <translation>测点没有几何图形；请先用“导入测点”（importstations）把表格放到地图上</translation>
    </message>
    <message>
        <source>station %1</source>
        <translation>测点 %1</translation>
    </message>
    <message>
        <source>line %1 has too few usable stations: %2, where at least %3 are needed</source>
        <translation>测线 %1 的可用测点太少：只有 %2 个，至少需要 %3 个</translation>
    </message>
    <message>
        <source>it is left out</source>
        <translation>已将其略去</translation>
    </message>
    <message>
        <source>add stations, or check LINE_FIELD</source>
        <translation>请增加测点，或检查 LINE_FIELD</translation>
    </message>
    <message>
        <source>these are the cells of a section, not of a volume; choose the cells of &quot;Invert in 3D&quot;</source>
        <translation>这是断面的单元，不是三维体的单元；请选择三维反演的单元</translation>
    </message>
    <message>
        <source>elevation %1 m</source>
        <translation>高程 %1 m</translation>
    </message>
    <message>
        <source>pixels in the slices</source>
        <translation>个切片像元</translation>
    </message>
    <message>
        <source>ask for fewer</source>
        <translation>请减少个数</translation>
    </message>
    <message>
        <source>%1 did not take all of its %2 bytes</source>
        <translation>%1 未能写入全部 %2 字节</translation>
    </message>
    <message>
        <source>%1; check the free space and any limit on the size of files, or choose another folder</source>
        <translation>%1；请检查剩余空间和文件大小限制，或另选文件夹</translation>
    </message>
    <message>
        <source>%1 could not be read; close it in other programs, or choose another file</source>
        <translation>无法读取 %1；请在其他程序中关闭它，或另选文件</translation>
    </message>
    <message>
        <source>the layer for %1 (&quot;%2&quot;) could not be opened; check its path and format</source>
        <translation>无法打开 %1 的图层（“%2”）；请检查路径和格式</translation>
    </message>
    <message>
        <source>a layer of %1 could not be opened, or is of the wrong kind; check their paths and formats</source>
        <translation>%1 中有图层无法打开，或类型不对；请检查路径和格式</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;; it must be a number, with a decimal point</source>
        <translation>%1 为“%2”；必须是数字，并使用小数点</translation>
    </message>
    <message>
        <source>%1 holds &quot;%2&quot;, which is not a number; give numbers with commas between them, such as 10, 12.5, 20</source>
        <translation>%1 含有“%2”，不是数字；请用逗号分隔数字，如 10, 12.5, 20</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot; is not a known CRS; give one such as EPSG:32633</source>
        <translation>%1“%2”不是已知的坐标系；请给出如 EPSG:32633 的坐标系</translation>
    </message>
    <message>
        <source>%1 is not a place in the survey&apos;s CRS; give it as x,y [EPSG:code]</source>
        <translation>%1 不是测区坐标系中的位置；请写成 x,y [EPSG:code]</translation>
    </message>
    <message>
        <source>%1 is not set; choose the %2 layer</source>
        <translation>未设置 %1；请选择%2图层</translation>
    </message>
    <message>
        <source>QGIS could not create such a layer</source>
        <translation>QGIS 无法创建这样的图层</translation>
    </message>
    <message>
        <source>this format would keep only %1 of the %2 rows, as some formats need a CRS, or a place for every row; use a GeoPackage</source>
        <translation>此格式只能保存 %2 行中的 %1 行，因为有些格式要求有坐标系，或每行都有位置；请使用 GeoPackage</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1 would replace the folder %2; choose another name, or a table in it</source>
        <translation>%1 将替换文件夹 %2；请另选名称，或指定其中的一个表</translation>
    </message>
    <message>
        <source>%1 cannot be written to %2; choose a file in a folder that you may write in</source>
        <translation>%1 无法写入 %2；请选择有写入权限的文件夹</translation>
    </message>
    <message>
        <source>%1 is written as GeoTIFF; end its name with .tif</source>
        <translation>%1 以 GeoTIFF 写出；文件名请以 .tif 结尾</translation>
    </message>
    <message>
        <source>%1 ends in &quot;.%2&quot;, which is no vector format; end its name with .gpkg</source>
        <translation>%1 以“.%2”结尾，这不是矢量格式；文件名请以 .gpkg 结尾</translation>
    </message>
    <message>
        <source>%1 cannot be written to %2, which is locked; save or close it in other programs, or choose another file</source>
        <translation>%1 无法写入 %2，该文件已被锁定；请在其他程序中保存或关闭它，或另选文件</translation>
    </message>
    <message>
        <source>%1 would replace %2, which is open elsewhere; close it in other programs and in QGIS, or choose another name</source>
        <translation>%1 将替换 %2，但该文件已在别处打开；请在其他程序和 QGIS 中关闭它，或另取名称</translation>
    </message>
    <message>
        <source>%1 could not be written to %2</source>
        <translation>%1 无法写入 %2</translation>
    </message>
    <message>
        <source>no output has a destination, so no layer or file is written</source>
        <translation>没有任何输出指定了目标位置，因此不写出图层或文件</translation>
    </message>
    <message>
        <source>the input has no CRS, so the results stay in its local coordinates and are not in %1; give it a CRS, or import it along a ROUTE</source>
        <translation>输入没有坐标系，因此结果保持局部坐标，不在 %1 中；请为其指定坐标系，或沿 ROUTE 导入</translation>
    </message>
    <message>
        <source>the results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>%1 is in local metres, which GeoJSON will claim to be degrees; use a GeoPackage to process it further</source>
        <translation>%1 使用局部米制坐标，GeoJSON 会声明其为度；如需继续处理，请使用 GeoPackage</translation>
    </message>
    <message>
        <source>%1 is a CSV table, which has no coordinates; use a GeoPackage to process it further</source>
        <translation>%1 是 CSV 表，没有坐标；如需继续处理，请使用 GeoPackage</translation>
    </message>
    <message>
        <source>%1 is a MapInfo table, which has no Z and writes 0 for NULL; use a GeoPackage to process it further</source>
        <translation>%1 是 MapInfo 表，不含 Z 值且把 NULL 写成 0；如需继续处理，请使用 GeoPackage</translation>
    </message>
    <message>
        <source>the workbook %1 is written anew, so its other sheets keep their values but lose any formulas and formatting; keep those in a workbook of their own</source>
        <translation>工作簿 %1 将被重写，其他工作表保留数值，但会丢失公式和格式；请把它们放在单独的工作簿中</translation>
    </message>
    <message>
        <source>%1 would overwrite %2 (%3); give it a file of its own</source>
        <translation>%1 将覆盖 %2（%3）；请为其指定单独的文件</translation>
    </message>
    <message>
        <source>%1 would overwrite %2 (table &quot;%3&quot; of %4); give it a table or a file of its own</source>
        <translation>%1 将覆盖 %2（%4 的表“%3”）；请为其指定单独的表或文件</translation>
    </message>
    <message>
        <source>%1 would overwrite %2 (table &quot;%3&quot; of %4); give each a table or a file of its own</source>
        <translation>%1 将覆盖 %2（%4 的表“%3”）；请为两者各指定单独的表或文件</translation>
    </message>
    <message>
        <source>%1 could not be written to table &quot;%2&quot; of %3</source>
        <translation>%1 无法写入 %3 的表“%2”</translation>
    </message>
    <message>
        <source>there is no such table to add rows to</source>
        <translation>没有可追加行的这张表</translation>
    </message>
    <message>
        <source>this QGIS cannot reach PostgreSQL</source>
        <translation>此 QGIS 无法连接 PostgreSQL</translation>
    </message>
    <message>
        <source>the server kept only %1 of the %2 rows</source>
        <translation>服务器只保存了 %2 行中的 %1 行</translation>
    </message>
    <message>
        <source>%1 could not take the place of the older table</source>
        <translation>%1 无法替换原有的表</translation>
    </message>
    <message>
        <source>nothing can be written in %1: %2</source>
        <translation>无法在 %1 中写入：%2</translation>
    </message>
    <message>
        <source>%1 could not be replaced (%2); close it in other programs, or choose another name</source>
        <translation>无法替换 %1（%2）；请在其他程序中关闭它，或另取名称</translation>
    </message>
    <message>
        <source>%1 could not be changed: %2</source>
        <translation>无法修改 %1：%2</translation>
    </message>
    <message>
        <source>layer %1 of %2: %3</source>
        <translation>%2 的图层 %1：%3</translation>
    </message>
    <message>
        <source>lines %1: %2</source>
        <translation>测线 %1：%2</translation>
    </message>
    <message>
        <source>CHANNELS is %1, but this instrument has at most %2; lower it</source>
        <translation>CHANNELS 为 %1，但此仪器最多 %2 道；请减小</translation>
    </message>
    <message>
        <source>line %1: an instrument takes one remote current electrode and one remote potential electrode, but this plan has more; select the readings of one at a time</source>
        <translation>测线 %1：仪器只能接一个供电无穷远极和一个测量无穷远极，但此设计有更多；请每次只选择其中一个的观测</translation>
    </message>
    <message>
        <source>OhmPi switches every electrode, so a remote one needs a number; add it to the electrodes and readings</source>
        <translation>OhmPi 对每个电极都做切换，因此无穷远极需要编号；请把它加入电极和观测数据</translation>
    </message>
    <message>
        <source>a remote electrode is written as 0. How Electre Pro marks one is not documented, so check it there</source>
        <translation>无穷远极写为 0。Electre Pro 如何标记无穷远极没有公开说明，请在该软件中核对</translation>
    </message>
    <message>
        <source>the plan has electrodes up to number %1, and the Terrameter&apos;s own switch has %2. The others are addressed on external switches of that size, from id 2 on; connect those, or correct the spread file for your cables</source>
        <translation>方案中的电极编号达到 %1，而 Terrameter 自带的转换开关只有 %2 道。其余电极按同样大小的外接转换开关编址，id 从 2 起；请连接这些开关，或按您的电缆更正排列文件</translation>
    </message>
    <message>
        <source>the file counts in spacings; set the instrument&apos;s spacing to %1 m</source>
        <translation>文件以电极距为单位；请将仪器的电极距设为 %1 m</translation>
    </message>
    <message>
        <source>a file holds one line: only line %1 of %2 is exported; set LINE for the others</source>
        <translation>一个文件只含一条测线：%2 条中只导出测线 %1；其他测线请设置 LINE</translation>
    </message>
    <message>
        <source>%1 readings take %2 injections on up to %3 channel(s). An electrode that carried current rests for at least %4 injection(s) before it measures</source>
        <translation>%1 个观测需供电 %2 次，最多使用 %3 道。供过电的电极至少间隔 %4 次供电后才用于测量</translation>
    </message>
    <message>
        <source>%1 injection(s) measure with an electrode that has just carried current, as no order was found that avoids it; set a pause in the instrument</source>
        <translation>有 %1 次供电用刚供过电的电极测量，因为找不到可避免的顺序；请在仪器中设置暂停</translation>
    </message>
    <message>
        <source>the SuperSting takes file names of up to 8 characters; shorten this one&apos;s</source>
        <translation>SuperSting 的文件名最多 8 个字符；请缩短此文件名</translation>
    </message>
    <message>
        <source>line %1: %2 reading(s) will be weaker than %3 mV; raise the current, or widen the potential dipole</source>
        <translation>测线 %1：%2 个观测将弱于 %3 mV；请加大电流，或加宽测量偶极</translation>
    </message>
    <message>
        <source>line %1: electrode(s) %2 and more lie in an obstacle and are left out, with %3 reading(s)</source>
        <translation>测线 %1：电极 %2 等位于障碍物内，已连同 %3 个读数一起略去</translation>
    </message>
    <message>
        <source>line %1: electrode(s) %2 lie in an obstacle and are left out, with %3 reading(s)</source>
        <translation>测线 %1：电极 %2 位于障碍物内，已连同 %3 个观测一并略去</translation>
    </message>
    <message>
        <source>line %1: electrode %2 is %3</source>
        <translation>测线 %1：电极 %2 %3</translation>
    </message>
    <message>
        <source>line %1: taking the remote electrode as infinitely far would be wrong by up to %2 %; the k given here allows for its place</source>
        <translation>测线 %1：把无穷远极当作无限远会造成最大 %2 % 的误差；此处的 k 已考虑其实际位置</translation>
    </message>
    <message>
        <source>line %1: the electrodes run %2 m past the route&apos;s end; lower COUNT or SPACING, or lengthen the route</source>
        <translation>测线 %1：电极超出路线终点 %2 m；请减小 COUNT 或 SPACING，或延长路线</translation>
    </message>
    <message>
        <source>route</source>
        <translation>路线</translation>
    </message>
    <message>
        <source>line %1: the remote electrode is outside the DEM, and is given the elevation of the line</source>
        <translation>测线 %1：无穷远极在 DEM 之外，取测线的高程</translation>
    </message>
    <message>
        <source>line %1: electrode %2</source>
        <translation>测线 %1：电极 %2</translation>
    </message>
    <message>
        <source>%1 of the area is not a polygon; draw the area as one</source>
        <translation>区域的%1不是多边形；请把区域画成多边形</translation>
    </message>
    <message>
        <source>area</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>%1 line(s) run on beyond the area, to be %2 m long: ten times the target&apos;s depth</source>
        <translation>%1 条测线延伸到区域之外，使其长达 %2 m，即目标深度的十倍</translation>
    </message>
    <message>
        <source>stations %1 m apart are too sparse to image a target %2 m deep; set SPACING to 0</source>
        <translation>点距 %1 m 过稀，无法对 %2 m 深的目标成像；请将 SPACING 设为 0</translation>
    </message>
    <message>
        <source>every station lies in an obstacle; check the OBSTACLES layer</source>
        <translation>所有测点都位于障碍物内；请检查 OBSTACLES 图层</translation>
    </message>
    <message>
        <source>%1 station(s) lie in an obstacle and are left out: %2 and more</source>
        <translation>%1 个测点位于障碍物内，已略去：%2 等</translation>
    </message>
    <message>
        <source>%1 station(s) lie in an obstacle and are left out: %2</source>
        <translation>%1 个测点位于障碍物内，已略去：%2</translation>
    </message>
    <message>
        <source>remote</source>
        <translation>无穷远极</translation>
    </message>
    <message>
        <source>moved from station %1 m to %2 m, out of an obstacle</source>
        <translation>为避开障碍物，从桩号 %1 m 移至 %2 m</translation>
    </message>
    <message>
        <source>%1 of the %2 is not a polygon; buffer roads and rivers to their width first</source>
        <translation>%2的%1不是多边形；请先按宽度对道路和河流做缓冲</translation>
    </message>
    <message>
        <source>obstacles</source>
        <translation>障碍物</translation>
    </message>
    <message>
        <source>%1 point(s) stand on ground steeper than %2 degrees; see the field &quot;steep&quot;</source>
        <translation>%1 个点位于陡于 %2 度的地面上；见字段“steep”</translation>
    </message>
    <message>
        <source>the plan has no CRS, and so no longitudes and latitudes; the GPX file is not written</source>
        <translation>设计没有坐标系，因而没有经纬度；未写出 GPX 文件</translation>
    </message>
    <message>
        <source>the stations&apos; elevations span %1 m, but without a DEM the bending of the current by the terrain is not modelled; give a DEM</source>
        <translation>测点高差达 %1 m，但没有 DEM 就无法模拟地形对电流的影响；请提供 DEM</translation>
    </message>
    <message>
        <source>the RESISTIVITY cells have no values above 0 in field &quot;rho&quot;; choose an inversion&apos;s cells</source>
        <translation>RESISTIVITY 单元的“rho”字段没有大于 0 的值；请选择反演得到的单元</translation>
    </message>
    <message>
        <source>the RESISTIVITY cells lie under none of the stations; check both layers&apos; CRSs</source>
        <translation>RESISTIVITY 单元不在任何测点之下；请检查两个图层的坐标系</translation>
    </message>
    <message>
        <source>the resistivity is known under %1 of %2 stations; beyond and below its cells it is taken as their median, %3 Ωm</source>
        <translation>%2 个测点中有 %1 个下方的电阻率已知；单元以外和以下取其中位数 %3 Ωm</translation>
    </message>
    <message>
        <source>singular points</source>
        <translation>奇点</translation>
    </message>
    <message>
        <source>%1 of the singular points lies far from the stations, and is not used</source>
        <translation>奇点图层的%1远离测点，未被使用</translation>
    </message>
    <message>
        <source>for readings in mV, a current of %1 A implies a host of %2 Ωm</source>
        <translation>若读数以 mV 计，%1 A 的电流意味着围岩为 %2 Ωm</translation>
    </message>
    <message>
        <source>a plate fits: %1</source>
        <translation>板状体可以拟合：%1</translation>
    </message>
    <message>
        <source>a compact source fits: %1</source>
        <translation>紧凑场源可以拟合：%1</translation>
    </message>
    <message>
        <source>these stations are corrected for terrain, and lie on a datum; give those from before the correction, as the terrain is modelled here</source>
        <translation>这些测点已做地形改正并位于基准面上；此处会模拟地形，请提供改正前的测点</translation>
    </message>
    <message>
        <source>the image misses the readings by %1 RMS, where their noise is %2</source>
        <translation>图像与观测值的均方根差为 %1，而噪声为 %2</translation>
    </message>
    <message>
        <source>it lies at the edge of the survey, where the NFG cannot tell a source from the cut; extend the survey past it</source>
        <translation>它位于测区边缘，归一化总梯度无法区分场源与截断效应；请把测区扩展到它之外</translation>
    </message>
    <message>
        <source>only the strongest peaks are kept; raise MAX_POINTS</source>
        <translation>只保留了最强的峰；请增大 MAX_POINTS</translation>
    </message>
    <message>
        <source>its peak is too weak beside the others to be told from their ripples; image that part of the survey alone</source>
        <translation>它的峰相对其他峰太弱，无法与其旁瓣区分；请对该部分测区单独成像</translation>
    </message>
    <message>
        <source>the NFG has no maximum under it, as when a source is too broad, too deep, or outshone by a sharper one; try fewer HARMONICS or a greater MAX_DEPTH, or image that part of the survey alone</source>
        <translation>其下方归一化总梯度没有极大值，场源可能过宽、过深或被更尖锐的场源掩盖；请尝试减少 HARMONICS 或加大 MAX_DEPTH，或对该部分测区单独成像</translation>
    </message>
    <message>
        <source>anomaly %1, a %2 of %3 %4 (%5), has no singular point: %6</source>
        <translation>异常 %1（%2，幅值 %3 %4，%5）没有奇点：%6</translation>
    </message>
    <message>
        <source>low</source>
        <translation>负异常</translation>
    </message>
    <message>
        <source>high</source>
        <translation>正异常</translation>
    </message>
    <message>
        <source>the largest</source>
        <translation>最大者</translation>
    </message>
    <message>
        <source>%1 % of the largest</source>
        <translation>最大者的 %1 %</translation>
    </message>
    <message>
        <source>north-east</source>
        <translation>东北</translation>
    </message>
    <message>
        <source>north-west</source>
        <translation>西北</translation>
    </message>
    <message>
        <source>south-west</source>
        <translation>西南</translation>
    </message>
    <message>
        <source>south-east</source>
        <translation>东南</translation>
    </message>
    <message>
        <source>to the %1 of the centre, at (%2, %3)</source>
        <translation>位于中心的%1方，(%2, %3)</translation>
    </message>
    <message>
        <source>at least %1 m long</source>
        <translation>长度至少 %1 m</translation>
    </message>
    <message>
        <source>about %1 m long</source>
        <translation>长约 %1 m</translation>
    </message>
    <message>
        <source>%1 along the line</source>
        <translation>%1（沿测线）</translation>
    </message>
    <message>
        <source>%1 and striking %2° from north</source>
        <translation>%1，走向为北偏东 %2°</translation>
    </message>
    <message>
        <source>points %1 lie along one long body, %2</source>
        <translation>点 %1 位于同一个长条形地质体上，%2</translation>
    </message>
    <message>
        <source>point %1 lies along one long body, %2</source>
        <translation>点 %1 位于一个长条形地质体上，%2</translation>
    </message>
    <message>
        <source>peaks mark parts of it, often its ends, and are not separate sources</source>
        <translation>峰值标示的是它的局部（常为两端），并非各自独立的场源</translation>
    </message>
    <message>
        <source>at a distance of %1 m</source>
        <translation>距离 %1 m 处</translation>
    </message>
    <message>
        <source>a peak lies above the ground, between it and the datum, where no source can be; go by its fitted depth</source>
        <translation>有峰位于地面与基准面之间的空中，那里不可能有场源；请以其拟合深度为准</translation>
    </message>
    <message>
        <source>depths count from the datum of the terrain correction, so the top of the image may lie in the air; give the DEM to blank it</source>
        <translation>深度自地形改正的基准面起算，图像顶部可能位于空中；提供 DEM 可将其置为空白</translation>
    </message>
    <message>
        <source>the stations lie on a datum, so slices below the ground need the DEM; give it, or count DEPTHS_FROM the stations</source>
        <translation>测点位于基准面上，地面以下的切片需要 DEM；请提供，或将 DEPTHS_FROM 设为从测点起算</translation>
    </message>
    <message>
        <source>ρI is %1, and the base level %2</source>
        <translation>ρI 为 %1，基值为 %2</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;</source>
        <translation>%1 为“%2”</translation>
    </message>
    <message>
        <source>the currents are taken as amperes; if they are in mA, set CURRENT_UNIT</source>
        <translation>电流按安培处理；若是 mA，请设置 CURRENT_UNIT</translation>
    </message>
    <message>
        <source>%1 reading(s) have no error above 0, and are given the usual weight</source>
        <translation>%1 个读数没有大于 0 的误差，取通常的权重</translation>
    </message>
    <message>
        <source>SORT_BY_TIME is on, but there is no time in %1; fill it in, or turn SORT_BY_TIME off</source>
        <translation>SORT_BY_TIME 已开启，但%1没有时间；请补上，或关闭 SORT_BY_TIME</translation>
    </message>
    <message>
        <source>a row is added for the station from which %1 was read, in line with the next two stations</source>
        <translation>已为%1的起算测点增加一行，与其后两个测点共线</translation>
    </message>
    <message>
        <source>the station from which %1 was read has no place, and so gets no row</source>
        <translation>%1的起算测点没有位置，故不为其增加行</translation>
    </message>
    <message>
        <source>ALTERNATE is for leapfrog readings; give FROM_FIELD, turn GRADIENT on, or turn ALTERNATE off</source>
        <translation>ALTERNATE 用于蛙跳式读数；请给出 FROM_FIELD、开启 GRADIENT，或关闭 ALTERNATE</translation>
    </message>
    <message>
        <source>the line is left out</source>
        <translation>已略去该测线</translation>
    </message>
    <message>
        <source>the body is %1 m deep, with strength %2</source>
        <translation>地质体深 %1 m，强度为 %2</translation>
    </message>
    <message>
        <source>part of the body would lie above the ground, and is left out; make it deeper or shorter</source>
        <translation>地质体有一部分会高出地面，已略去；请加深或缩短</translation>
    </message>
    <message>
        <source>this model gives off no net current, so the return electrode has no effect</source>
        <translation>此模型没有净电流，回流电极不起作用</translation>
    </message>
    <message>
        <source>some stations lie inside the body or on an electrode, and have no value; make the body deeper</source>
        <translation>有些测点位于地质体内部或电极上，没有数值；请加深地质体</translation>
    </message>
    <message>
        <source>most are on lines that are too short</source>
        <translation>多数位于过短的测线上</translation>
    </message>
    <message>
        <source>the stations cannot be taken as profiles (%1), so they are corrected as a map; for profiles, name each line in LINE_FIELD</source>
        <translation>测点不能作为剖面处理（%1），故按平面改正；要按剖面处理，请在 LINE_FIELD 中写明各测线</translation>
    </message>
    <message>
        <source>the profiles could not be checked against a map: %1</source>
        <translation>无法用平面改正核对剖面：%1</translation>
    </message>
    <message>
        <source>the profiles differ from a map by %1, which can misplace a source: the ground changes across the lines. Set GEOMETRY to Map, unless the lines are too far apart to show the anomaly</source>
        <translation>剖面改正与平面改正相差 %1，可能使场源错位：地形沿垂直测线方向有变化。除非线距过大而无法反映异常，请将 GEOMETRY 设为平面</translation>
    </message>
    <message>
        <source>GRID is made for a map only, so it is not written</source>
        <translation>GRID 只在平面改正时生成，故未写出</translation>
    </message>
    <message>
        <source>profiles are corrected as if terrain and sources ran on unchanged across the line; the depth of a compact source, such as a current electrode, can then be out by a tenth or more, so correct it as a map where stations allow</source>
        <translation>剖面改正假定地形和场源沿垂直测线方向不变；供电电极等紧凑场源的深度可能因此偏差一成以上，测点允许时请按平面改正</translation>
    </message>
    <message>
        <source>the stations have no elevations, so the ground is flat and nothing is corrected; give a DEM, Z values or an ELEVATION_FIELD</source>
        <translation>测点没有高程，地面视为平坦，未做改正；请提供 DEM、Z 值或 ELEVATION_FIELD</translation>
    </message>
    <message>
        <source>the stations are already corrected for terrain, so they are only continued up from their datum</source>
        <translation>测点已做过地形改正，因此只从其基准面向上延拓</translation>
    </message>
    <message>
        <source>the datum is at %1 m</source>
        <translation>基准面位于 %1 m</translation>
    </message>
    <message>
        <source>the elevation trend is %1 mV/m, for readings in mV (95 % interval %2 to %3)</source>
        <translation>若读数以 mV 计，高程趋势为 %1 mV/m（95 % 区间 %2 至 %3）</translation>
    </message>
    <message>
        <source>the cells have only NULL in field &quot;%1&quot;; choose another FIELD</source>
        <translation>单元的“%1”字段全部为 NULL；请另选 FIELD</translation>
    </message>
    <message>
        <source>the cells have no values in a field &quot;%1&quot;; choose another FIELD</source>
        <translation>单元没有含数值的“%1”字段；请另选 FIELD</translation>
    </message>
    <message>
        <source>line %1 has %2 dates, and a map shows one; set TIME, such as %3</source>
        <translation>测线 %1 有 %2 个日期，而平面图只显示一个；请设置 TIME，如 %3</translation>
    </message>
    <message>
        <source>the cells lie on one line, and a map needs two or more; merge the cells of several lines into one layer, with different names in the field &quot;line&quot;</source>
        <translation>单元位于一条测线上，而平面图需要两条以上；请把多条测线的单元并入一个图层，并在“line”字段中使用不同的名称</translation>
    </message>
    <message>
        <source>ELEVATIONS serves the cells of a volume; for sections, give DEPTHS</source>
        <translation>ELEVATIONS 用于三维体的单元；对于断面，请给出 DEPTHS</translation>
    </message>
    <message>
        <source>no line resolves the depth of %1 m, so its band is blank</source>
        <translation>没有测线能分辨 %1 m 的深度，该波段为空白</translation>
    </message>
    <message>
        <source>no line resolves any of the DEPTHS; the sections reach %1 m, so give lesser depths, or lower MIN_CONFIDENCE</source>
        <translation>没有测线能分辨 DEPTHS 中的任何深度；断面深至 %1 m，请给较小的深度，或降低 MIN_CONFIDENCE</translation>
    </message>
    <message>
        <source>no reading has both its current and its potential electrodes on the line</source>
        <translation>没有一个数据的供电电极和测量电极都在测线上</translation>
    </message>
    <message>
        <source>FIELD cannot be &quot;%1&quot;, which cells use for their geometry; copy it under another name</source>
        <translation>FIELD 不能是“%1”，单元用它表示几何信息；请以其他名称复制该字段</translation>
    </message>
    <message>
        <source>the field &quot;%1&quot; is NULL in every reading; choose another FIELD</source>
        <translation>所有数据的“%1”字段都为 NULL；请另选 FIELD</translation>
    </message>
    <message>
        <source>line %1 was read both ways, and is drawn as the lines &quot;%2&quot; and &quot;%3&quot;</source>
        <translation>测线 %1 为双向观测，绘制为“%2”和“%3”两条测线</translation>
    </message>
    <message>
        <source>line %1: %2 cell(s) are not positive, and are blank on the logarithmic colour scale</source>
        <translation>测线 %1：%2 个单元不为正，在对数色标下为空白</translation>
    </message>
    <message>
        <source>boreholes</source>
        <translation>钻孔</translation>
    </message>
    <message>
        <source>overlay</source>
        <translation>叠加</translation>
    </message>
    <message>
        <source>a layer of OVERLAYS has no Z, so it has no place on a section; give it elevations, or leave it out</source>
        <translation>OVERLAYS 中有图层没有 Z 值，无法放到断面上；请给它高程，或不使用它</translation>
    </message>
    <message>
        <source>a layer of OVERLAYS is not drawn, since only one of it and the cells has a CRS</source>
        <translation>OVERLAYS 中有图层未绘制，因为它与单元只有一方有坐标系</translation>
    </message>
    <message>
        <source>these are the cells of a volume; cut a section from them with &quot;Section through a volume&quot; first</source>
        <translation>这是三维体的单元；请先从三维体中切取断面</translation>
    </message>
    <message>
        <source>line %1 has only NULL in field &quot;%2&quot;; choose another FIELD or LINE</source>
        <translation>测线 %1 的“%2”字段全部为 NULL；请另选 FIELD 或 LINE</translation>
    </message>
    <message>
        <source>line %1: no part of the section reaches MIN_CONFIDENCE, so its raster is blank</source>
        <translation>测线 %1：断面没有任何部分达到 MIN_CONFIDENCE，其栅格为空白</translation>
    </message>
    <message>
        <source>line %1 has other cells on %2 than on its first date; choose one TIME</source>
        <translation>测线 %1 在 %2 的单元与首期不同；请选择一个 TIME</translation>
    </message>
    <message>
        <source>DEPTHS holds %1; give depths below the ground, positive downwards</source>
        <translation>DEPTHS 含有 %1；请给地面以下的深度，向下为正</translation>
    </message>
    <message>
        <source>depths</source>
        <translation>个深度</translation>
    </message>
    <message>
        <source>nothing is resolved at %1, so that slice is blank; the cells reach %2 m below the ground</source>
        <translation>%1 处没有可分辨的内容，该切片为空白；单元深至地面以下 %2 m</translation>
    </message>
    <message>
        <source>route %1 does not cross the volume, and is left out</source>
        <translation>路线 %1 未穿过三维体，已略去</translation>
    </message>
    <message>
        <source>no route crosses the volume; draw one over the cells, and check both CRSs</source>
        <translation>没有路线穿过三维体；请在单元上方绘制路线，并检查两者的坐标系</translation>
    </message>
    <message>
        <source>the cells have no field of values, such as rho; use them as they were written</source>
        <translation>单元没有 rho 之类的数值字段；请使用未经修改的单元</translation>
    </message>
    <message>
        <source>the electrodes of these readings are not known, or several layers could be theirs; choose them in ELECTRODES</source>
        <translation>无法确定这些观测数据的电极，或有多个图层都可能是；请在 ELECTRODES 中选择</translation>
    </message>
    <message>
        <source>the electrodes are those of the layer &quot;%1&quot;</source>
        <translation>电极取自图层“%1”</translation>
    </message>
    <message>
        <source>the values are read from the field &quot;%1&quot;</source>
        <translation>数值读自字段“%1”</translation>
    </message>
    <message>
        <source>The electrodes of these readings are not known.</source>
        <translation>无法确定这些观测数据的电极。</translation>
    </message>
    <message>
        <source>the readings have now been reduced</source>
        <translation>读数现已整理完毕</translation>
    </message>
    <message>
        <source>FILES is empty; choose the survey files, or a list of them</source>
        <translation>FILES 为空；请选择测量文件或其列表</translation>
    </message>
    <message>
        <source>ELECTRODE_FILE and IP_FILE serve one survey file; for several, name each electrode file after its survey, and put it beside that</source>
        <translation>ELECTRODE_FILE 和 IP_FILE 只用于单个测量文件；对于多个文件，请以测量文件命名各电极文件，并放在其旁边</translation>
    </message>
    <message>
        <source>the folder %1 cannot be made; set FOLDER to one that you may write in</source>
        <translation>无法创建文件夹 %1；请将 FOLDER 设为有写入权限的文件夹</translation>
    </message>
    <message>
        <source>the result %1 could not be read back; check the free space</source>
        <translation>无法读回结果 %1；请检查剩余空间</translation>
    </message>
    <message>
        <source>result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>%1 could not be written</source>
        <translation>无法写入 %1</translation>
    </message>
    <message>
        <source>the style of %1 could not be saved</source>
        <translation>无法保存 %1 的样式</translation>
    </message>
    <message>
        <source>the results are in %1</source>
        <translation>结果位于 %1</translation>
    </message>
    <message>
        <source>layers</source>
        <translation>地层</translation>
    </message>
    <message>
        <source>Choose a layer of cells, of readings, or of stations with a numeric field.</source>
        <translation>请选择单元、观测数据或带数值字段的测点图层。</translation>
    </message>
    <message>
        <source>The electrodes of these readings are not known. Add their layer to the project, and remove any others that could be taken for them.</source>
        <translation>无法确定这些观测数据的电极。请把其电极图层加入工程，并移除可能与之混淆的其他图层。</translation>
    </message>
    <message>
        <source>The line misses the volume. Drag it over the cells.</source>
        <translation>该线未穿过三维体。请把它拖到单元上方。</translation>
    </message>
    <message>
        <source>the colours would run from %1 to %2; set MINIMUM below MAXIMUM</source>
        <translation>色标范围将为 %1 至 %2；请使 MINIMUM 小于 MAXIMUM</translation>
    </message>
    <message>
        <source>a logarithmic scale cannot start at %1; set MINIMUM above 0, or SCALE to linear</source>
        <translation>对数色标不能从 %1 开始；请使 MINIMUM 大于 0，或将 SCALE 设为线性</translation>
    </message>
    <message>
        <source>line %1: borehole %2 lies %3 m from the line, too far to the side or past its end, and is not drawn</source>
        <translation>测线 %1：钻孔 %2 距测线 %3 m，偏离过远或超出测线端点，未绘制</translation>
    </message>
    <message>
        <source>a figure cannot hold %1 sections; choose one LINE or TIME, or select some of the cells</source>
        <translation>一幅图容不下 %1 个断面；请选择一个 LINE 或 TIME，或只选择部分单元</translation>
    </message>
    <message>
        <source>the fitted readings of these cells are not known; choose the inversion&apos;s readings in READINGS, and their ELECTRODES</source>
        <translation>无法确定这些单元对应的拟合数据；请在 READINGS 中选择反演输出的数据，并选择其 ELECTRODES</translation>
    </message>
    <message>
        <source>The line is %1 m long, too many spacings to preview. Shorten it, widen the spacing, or use the algorithm in the toolbox.</source>
        <translation>测线长 %1 m，点数太多，无法预览。请缩短测线、加大间距，或使用工具箱中的算法。</translation>
    </message>
    <message>
        <source>an electrode</source>
        <translation>某个电极</translation>
    </message>
    <message>
        <source>depth %1 m below the ground</source>
        <translation>深度 %1 m（地面以下）</translation>
    </message>
    <message>
        <source>depth %1 m below the datum</source>
        <translation>深度 %1 m（基准面以下）</translation>
    </message>
    <message>
        <source>The colours need two numbers, the lower one first.</source>
        <translation>色标需要两个数，较小的在前。</translation>
    </message>
    <message>
        <source>A logarithmic scale must start above 0.</source>
        <translation>对数色标必须从大于 0 的值开始。</translation>
    </message>
    <message>
        <source>Draw on the section: the depths of readings are not true.</source>
        <translation>请在断面上绘制：观测数据的深度并非真实深度。</translation>
    </message>
    <message>
        <source>all its points lie at one place; a line needs two different ones</source>
        <translation>所有点位于同一位置；测线需要两个不同的点</translation>
    </message>
    <message>
        <source>its points cover an area of %1 by %2 m and do not form one line; name each line in a field, or select the points of one line</source>
        <translation>各点分布在 %1 × %2 m 的区域内，不构成一条测线；请在字段中写明各测线的名称，或只选择一条测线的点</translation>
    </message>
    <message>
        <source>it has %1 usable point(s); a line needs at least two</source>
        <translation>只有 %1 个可用点；测线至少需要两个</translation>
    </message>
    <message>
        <source>the line has no length; it needs two different points</source>
        <translation>测线没有长度；需要两个不同的点</translation>
    </message>
    <message>
        <source>the file has fewer than two electrodes on its line; check FORMAT</source>
        <translation>文件中测线上的电极少于两个；请检查 FORMAT</translation>
    </message>
    <message>
        <source>marked not valid</source>
        <translation>已标为无效</translation>
    </message>
    <message>
        <source>left out in the viewer</source>
        <translation>已在查看器中剔除</translation>
    </message>
    <message>
        <source>marked not valid in the file</source>
        <translation>在文件中标为无效</translation>
    </message>
    <message>
        <source>marked as not in use in the file</source>
        <translation>文件中标为不使用</translation>
    </message>
    <message>
        <source>the file marks it as skipped</source>
        <translation>文件将其标为跳过</translation>
    </message>
    <message>
        <source>the file marks an electrode as skipped</source>
        <translation>文件将其中一个电极标为跳过</translation>
    </message>
    <message>
        <source>the instrument gave no voltage</source>
        <translation>仪器未给出电压</translation>
    </message>
    <message>
        <source>the instrument gave no result</source>
        <translation>仪器未给出结果</translation>
    </message>
    <message>
        <source>the instrument marked it as failed</source>
        <translation>仪器将其标为失败</translation>
    </message>
    <message>
        <source>the instrument reports %1</source>
        <translation>仪器报告 %1</translation>
    </message>
    <message>
        <source>the instrument reported an overload</source>
        <translation>仪器报告过载</translation>
    </message>
    <message>
        <source>no current flowed</source>
        <translation>没有电流</translation>
    </message>
    <message>
        <source>the file leaves its resistivity blank</source>
        <translation>文件中其电阻率为空</translation>
    </message>
    <message>
        <source>no value in the file</source>
        <translation>文件中没有数值</translation>
    </message>
    <message>
        <source>contradicts itself: %1</source>
        <translation>自相矛盾：%1</translation>
    </message>
    <message>
        <source>the file&apos;s rhoa is %1 times k·R</source>
        <translation>文件的 rhoa 是 k·R 的 %1 倍</translation>
    </message>
    <message>
        <source>MN is not shorter than AB: AB/2 is %1 m and MN/2 %2 m</source>
        <translation>MN 不短于 AB：AB/2 为 %1 m，MN/2 为 %2 m</translation>
    </message>
    <message>
        <source>an electrode is buried or underwater</source>
        <translation>有电极埋于地下或水下</translation>
    </message>
    <message>
        <source>no current electrode</source>
        <translation>没有供电电极</translation>
    </message>
    <message>
        <source>no potential electrode</source>
        <translation>没有测量电极</translation>
    </message>
    <message>
        <source>one electrode is used twice</source>
        <translation>同一电极用了两次</translation>
    </message>
    <message>
        <source>no finite geometric factor: two electrodes coincide, or M and N lie on one equipotential</source>
        <translation>装置系数不是有限值：两个电极重合，或 M、N 位于同一等位面上</translation>
    </message>
    <message>
        <source>unknown electrode %1 in field &quot;%2&quot;: line %3 has no such electrode</source>
        <translation>字段“%2”中的电极 %1 未知：测线 %3 没有该电极</translation>
    </message>
    <message>
        <source>unknown electrodes: none is on line %1</source>
        <translation>电极未知：测线 %1 上没有电极</translation>
    </message>
    <message>
        <source>NULL value: neither resistance nor rhoa</source>
        <translation>值为 NULL：既没有 resistance 也没有 rhoa</translation>
    </message>
    <message>
        <source>reciprocal error %1 %</source>
        <translation>互易误差 %1 %</translation>
    </message>
    <message>
        <source>repeat error %1 %</source>
        <translation>重复误差 %1 %</translation>
    </message>
    <message>
        <source>stacking error %1 %</source>
        <translation>叠加误差 %1 %</translation>
    </message>
    <message>
        <source>geometric factor %1 m</source>
        <translation>装置系数 %1 m</translation>
    </message>
    <message>
        <source>the IP decay changes sign</source>
        <translation>激电衰减曲线变号</translation>
    </message>
    <message>
        <source>the IP decay is not smooth, by %1 %</source>
        <translation>激电衰减曲线不光滑，偏差 %1 %</translation>
    </message>
    <message>
        <source>flagged: %1</source>
        <translation>已标记：%1</translation>
    </message>
    <message>
        <source>sign: negative or zero apparent resistivity</source>
        <translation>符号：视电阻率为负或零</translation>
    </message>
    <message>
        <source>bad electrode %1</source>
        <translation>不良电极 %1</translation>
    </message>
    <message>
        <source>it has no current electrode</source>
        <translation>它没有供电电极</translation>
    </message>
    <message>
        <source>it has no potential electrode</source>
        <translation>它没有测量电极</translation>
    </message>
    <message>
        <source>no current electrode is on the line</source>
        <translation>没有供电电极在测线上</translation>
    </message>
    <message>
        <source>no potential electrode is on the line</source>
        <translation>没有测量电极在测线上</translation>
    </message>
    <message>
        <source>two of its electrodes are at one place</source>
        <translation>其中两个电极位于同一位置</translation>
    </message>
    <message>
        <source>unstable terrain factor: the terrain all but cancels this reading</source>
        <translation>地形系数不稳定：地形几乎抵消了此数据</translation>
    </message>
    <message>
        <source>the resistance is missing or zero</source>
        <translation>电阻缺失或为零</translation>
    </message>
    <message>
        <source>M and N lie on one equipotential</source>
        <translation>M、N 位于同一等位面上</translation>
    </message>
    <message>
        <source>the apparent resistivity is negative</source>
        <translation>视电阻率为负</translation>
    </message>
    <message>
        <source>outlier: no plausible section comes near it</source>
        <translation>离群值：没有合理的断面能接近它</translation>
    </message>
    <message>
        <source>its signal is lost in the noise</source>
        <translation>其信号淹没在噪声中</translation>
    </message>
    <message>
        <source>it was flagged, and no fault of the electrodes explains that</source>
        <translation>它已被标记，且无法用电极故障解释</translation>
    </message>
    <message>
        <source>outlier: no plausible change comes near it</source>
        <translation>离群值：没有合理的变化能接近它</translation>
    </message>
    <message>
        <source>the first date has no usable reading with these electrodes</source>
        <translation>首期没有使用这些电极的可用数据</translation>
    </message>
    <message>
        <source>it is zero, or its sign differs from the first date&apos;s</source>
        <translation>其值为零，或符号与首期不同</translation>
    </message>
    <message>
        <source>too few readings match the first date&apos;s</source>
        <translation>与首期对应的数据太少</translation>
    </message>
    <message>
        <source>MN is not shorter than AB</source>
        <translation>MN 不短于 AB</translation>
    </message>
    <message>
        <source>it has no spacing</source>
        <translation>它没有极距</translation>
    </message>
    <message>
        <source>outlier: no layers come near it</source>
        <translation>离群值：没有层状模型能接近它</translation>
    </message>
    <message>
        <source>it belongs to no sounding of three spacings or more</source>
        <translation>它不属于任何含三个以上极距的测深</translation>
    </message>
    <message>
        <source>its sounding cannot be inverted</source>
        <translation>其所属测深无法反演</translation>
    </message>
    <message>
        <source>the terrain has no points; give at least one elevation</source>
        <translation>地形没有点；请至少给一个高程</translation>
    </message>
    <message>
        <source>the terrain point at distance %1 has no elevation; give it one</source>
        <translation>距离 %1 处的地形点没有高程；请补上</translation>
    </message>
    <message>
        <source>the unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>the meaning of x</source>
        <translation>x 的含义</translation>
    </message>
    <message>
        <source>the terrain point</source>
        <translation>地形点</translation>
    </message>
    <message>
        <source>the elevation</source>
        <translation>高程</translation>
    </message>
    <message>
        <source>a terrain point</source>
        <translation>地形点</translation>
    </message>
    <message>
        <source>the table has %1; head them electrode, distance, x, y and z, as far as it has them</source>
        <translation>表中有%1；请按实际内容将列标题写为 electrode、distance、x、y 和 z</translation>
    </message>
    <message>
        <source>check the table&apos;s numbers</source>
        <translation>请检查表中的数字</translation>
    </message>
    <message>
        <source>the electrode table does not reach both ends of the line; beyond it the line runs straight on and level</source>
        <translation>电极表未到达测线两端；其外测线按水平直线延伸</translation>
    </message>
    <message>
        <source>the electrode table has %1 rows for %2 electrodes; the others are interpolated</source>
        <translation>电极表有 %1 行，而电极有 %2 个；其余电极的位置由插值得到</translation>
    </message>
    <message>
        <source>a column of the electrode table has %1 blank cell(s), which are interpolated</source>
        <translation>电极表的某列有 %1 个空格，已插值</translation>
    </message>
    <message>
        <source>the electrodes that the table lacks are set evenly between those before and after them; over an area, that holds only if it has both ends of every row</source>
        <translation>表中缺少的电极均匀布置在前后电极之间；对于面积性测量，只有每行两端都已给出时才成立</translation>
    </message>
    <message>
        <source>positions come from the electrode table, and are taken as horizontal; if they were taped along the ground, set DISTANCES</source>
        <translation>位置取自电极表，并视为水平距离；若是沿地面量取的，请设置 DISTANCES</translation>
    </message>
    <message>
        <source>the table&apos;s points are taken as the electrodes&apos; own places; if they only mark the line, set POSITIONS</source>
        <translation>表中的点视为电极本身的位置；若只是标出测线走向，请设置 POSITIONS</translation>
    </message>
    <message>
        <source>these columns of the electrode table are not known, and are not used: %1. If one holds the elevations, head it z</source>
        <translation>电极表中的这些列无法识别，未被使用：%1。若其中一列是高程，请将其列名改为 z</translation>
    </message>
    <message>
        <source>the electrode table has %1 rows for %2 electrodes; add a column &quot;electrode&quot; or &quot;distance&quot; that says where each row belongs. If it is a track along the line, check its CRS and SCALE, or say so with POSITIONS</source>
        <translation>电极表有 %1 行，而电极有 %2 个；请增加“electrode”或“distance”列说明每行的归属。若它是沿测线的轨迹，请检查其坐标系和 SCALE，或用 POSITIONS 说明</translation>
    </message>
    <message>
        <source>the elevation table takes the place of the file&apos;s own topography</source>
        <translation>高程表取代了文件自带的地形</translation>
    </message>
    <message>
        <source>%1 row(s) of the elevation table lack a value, and are bridged</source>
        <translation>高程表有 %1 行缺值，已插补</translation>
    </message>
    <message>
        <source>line %1 of the electrode table has no electrode number; such rows place no electrode, so fill it in</source>
        <translation>电极表第 %1 行没有电极编号；这样的行不能确定电极位置，请补全</translation>
    </message>
    <message>
        <source>the last column of the electrode table is 0, or 1 for a buried electrode, and the one before it varies, so that is taken as the elevation, as R2 writes it; if they are map coordinates, head the columns x, y and z</source>
        <translation>电极表最后一列为 0（埋设电极为 1）而前一列有变化，故按 R2 的写法将前一列作为高程；若它们是地图坐标，请加上列名 x、y、z</translation>
    </message>
    <message>
        <source>the table has %1, but no positions or elevations; head them x, y, z or distance</source>
        <translation>表中有%1，但没有位置或高程；请将列标题写为 x、y、z 或 distance</translation>
    </message>
    <message>
        <source>split the file</source>
        <translation>请拆分文件</translation>
    </message>
    <message>
        <source>this is a borehole layout, with electrodes one above another at x = %1; only electrodes on the ground are supported</source>
        <translation>这是井中装置，x = %1 处的电极上下排列；只支持地面电极</translation>
    </message>
    <message>
        <source>or more electrode positions</source>
        <translation>个或更多的电极位置</translation>
    </message>
    <message>
        <source>check that the columns are the right ones</source>
        <translation>请确认所用的列正确</translation>
    </message>
    <message>
        <source>point %1 of the %2 has no latitude and longitude; correct or remove it</source>
        <translation>%2的第 %1 个点没有经纬度；请更正或删除</translation>
    </message>
    <message>
        <source>the GPX file is cut short or damaged; export it again</source>
        <translation>GPX 文件不完整或已损坏；请重新导出</translation>
    </message>
    <message>
        <source>waypoints</source>
        <translation>航点</translation>
    </message>
    <message>
        <source>track</source>
        <translation>轨迹</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>the GPX file has no two waypoints, and no route or track; export it again</source>
        <translation>GPX 文件不足两个航点，也没有路线或轨迹；请重新导出</translation>
    </message>
    <message>
        <source>the %1 points are those of the GPX file&apos;s waypoints, without %2 whose names have no number</source>
        <translation>这 %1 个点取自 GPX 文件的航点，不含名称中没有编号的 %2 个</translation>
    </message>
    <message>
        <source>the %1 points are those of the GPX file&apos;s %2</source>
        <translation>这 %1 个点取自 GPX 文件的%2</translation>
    </message>
    <message>
        <source>z is 0 and y varies, so y is taken as the elevation; if x and y are map coordinates, set SOURCE_CRS</source>
        <translation>z 为 0 而 y 有变化，故把 y 视为高程；若 x、y 是地图坐标，请设置 SOURCE_CRS</translation>
    </message>
    <message>
        <source>the file has apparent resistivities without their geometric factors; they are taken to rest on the flat-ground factor of straight-line distances</source>
        <translation>文件只有视电阻率而没有装置系数；假定其依据的是按直线距离计算的水平地面装置系数</translation>
    </message>
    <message>
        <source>the file has apparent resistivities without their geometric factors; they are taken to rest on the flat-ground factor of its x and y</source>
        <translation>文件只有视电阻率而没有装置系数；假定其依据的是按其 x 和 y 计算的水平地面装置系数</translation>
    </message>
    <message>
        <source>the file has apparent resistivities without their geometric factors; they are taken to rest on the flat-ground factor of distances measured horizontally</source>
        <translation>文件只有视电阻率而没有装置系数；假定其依据的是按水平距离计算的水平地面装置系数</translation>
    </message>
    <message>
        <source>the file has apparent resistivities without their geometric factors; they are taken to rest on the flat-ground factor of distances along the ground</source>
        <translation>文件只有视电阻率而没有装置系数；假定其依据的是按沿地面距离计算的水平地面装置系数</translation>
    </message>
    <message>
        <source>the sign of the resistance contradicts the order of the electrodes in %1 of %2 readings; the file seems to hold magnitudes, so each gets the sign of its geometric factor</source>
        <translation>%2 个数据中有 %1 个的电阻符号与电极顺序矛盾；文件似乎只存了绝对值，故各取其装置系数的符号</translation>
    </message>
    <message>
        <source>the sign of the resistance contradicts the order of the electrodes in %1 of %2 readings; the signs are reversed, as if A and B had been swapped on export</source>
        <translation>%2 个数据中有 %1 个的电阻符号与电极顺序矛盾；已将符号反转，如同导出时 A 与 B 被对调</translation>
    </message>
    <message>
        <source>the file&apos;s apparent resistivities are of the opposite sign to those of its resistances and positions, and are used</source>
        <translation>文件的视电阻率与按其电阻和位置算得的符号相反，现采用文件的值</translation>
    </message>
    <message>
        <source>the file&apos;s apparent resistivities are of the opposite sign to those of its resistances and positions, which are used; its own are kept as rhoa_file</source>
        <translation>文件的视电阻率与按其电阻和位置算得的符号相反，现采用算得的值；文件的值保留为 rhoa_file</translation>
    </message>
    <message>
        <source>the file&apos;s apparent resistivities are typically %1 times those of its resistances and positions, and are used. %2</source>
        <translation>文件的视电阻率通常是按其电阻和位置算得的 %1 倍，现采用文件的值。%2</translation>
    </message>
    <message>
        <source>the file&apos;s apparent resistivities are typically %1 times those of its resistances and positions, which are used; its own are kept as rhoa_file. %2</source>
        <translation>文件的视电阻率通常是按其电阻和位置算得的 %1 倍，现采用算得的值；文件的值保留为 rhoa_file。%2</translation>
    </message>
    <message>
        <source>REVERSED needs electrode numbers, but this file gives places over an area; turn it off</source>
        <translation>REVERSED 需要电极编号，但此文件给出的是平面位置；请关闭它</translation>
    </message>
    <message>
        <source>the file has electrode numbers but no positions; they are set %1 m apart</source>
        <translation>文件只有电极编号而没有位置；现按间距 %1 m 布置</translation>
    </message>
    <message>
        <source>the file has electrode numbers but no positions; they are set %1 m apart. Give the spacing as SCALE, or an ELECTRODE_FILE</source>
        <translation>文件有电极编号而没有位置；按间距 %1 m 布置。请用 SCALE 给出电极距，或提供 ELECTRODE_FILE</translation>
    </message>
    <message>
        <source>the file has no positions; its geometric factors give a spacing of %1 m</source>
        <translation>文件没有位置；由其装置系数得到间距为 %1 m</translation>
    </message>
    <message>
        <source>%1 electrodes are buried or underwater. That layout is not supported, so their readings are marked not valid</source>
        <translation>%1 个电极埋于地下或水下。不支持这种布置，相应数据已标为无效</translation>
    </message>
    <message>
        <source>the line starts and ends at elevation 0 and lies below it between, as on a lake bed. It is read as dry ground; an underwater layout is not supported, and would give wrong results</source>
        <translation>测线两端高程为 0、中间较低，类似湖底。现按干燥地面读取；不支持水下布置，否则结果会出错</translation>
    </message>
    <message>
        <source>the electrode table spreads the file&apos;s line over an area, so k and rhoa are computed anew</source>
        <translation>电极表把文件中的测线展布到一片区域，因此重新计算 k 和 rhoa</translation>
    </message>
    <message>
        <source>the electrode table&apos;s spacing differs much from the file&apos;s, so k and rhoa are computed anew from the table</source>
        <translation>电极表的间距与文件相差很大，因此按电极表重新计算 k 和 rhoa</translation>
    </message>
    <message>
        <source>the file&apos;s geometric factors are typically %1 times those of its electrodes&apos; positions, by which later steps go. %2</source>
        <translation>文件中的装置系数通常是按电极位置算得的 %1 倍，而后续步骤以电极位置为准。%2</translation>
    </message>
    <message>
        <source>SCALE is %1; it must be positive</source>
        <translation>SCALE 为 %1；必须为正</translation>
    </message>
    <message>
        <source>between %1 and %2 m along the ground the elevation changes by %3 m, which is more than the distance; correct it, or set DISTANCES to horizontal</source>
        <translation>沿地面 %1 至 %2 m 之间高程变化 %3 m，超过了距离；请更正，或将 DISTANCES 设为水平</translation>
    </message>
    <message>
        <source>the topography runs from %1 to %2 m, and misses the electrodes at %3 to %4 m; give both the same origin, or set SCALE</source>
        <translation>地形范围为 %1 至 %2 m，未覆盖位于 %3 至 %4 m 的电极；请使两者原点一致，或设置 SCALE</translation>
    </message>
    <message>
        <source>the topography starts the line at %1 m and the readings at %2 m; the electrodes are shifted by %3 m onto the topography</source>
        <translation>地形中测线起于 %1 m，而观测数据起于 %2 m；电极已平移 %3 m 以对齐地形</translation>
    </message>
    <message>
        <source>the electrode at (%1, %2) lies far from the others, and is marked remote</source>
        <translation>位于 (%1, %2) 的电极远离其他电极，已标为无穷远极</translation>
    </message>
    <message>
        <source>two electrodes at (%1, %2) differ by %3 m in elevation; both are taken to stand on the ground</source>
        <translation>位于 (%1, %2) 的两个电极高程相差 %3 m；两者都视为在地面上</translation>
    </message>
    <message>
        <source>the topography is a profile, which does not fit electrodes over an area, and is not used</source>
        <translation>地形是一条剖面，不适用于面积性布置的电极，未被使用</translation>
    </message>
    <message>
        <source>the electrodes have elevations of their own, so the %1 separate topography point(s) are not used; a DEM gives the ground between and beyond the electrodes</source>
        <translation>电极自带高程，因此未使用另给的 %1 个地形点；电极之间及以外的地面可由 DEM 给出</translation>
    </message>
    <message>
        <source>the topography stops %1 m short of an end of the line; the elevation is held level from there</source>
        <translation>地形距测线一端还差 %1 m；其后高程保持不变</translation>
    </message>
    <message>
        <source>the topography has %1 points, but only the elevations of the %2 electrodes are kept; a DEM gives the ground between and beyond them</source>
        <translation>地形有 %1 个点，但只保留 %2 个电极的高程；其间及以外的地面可由 DEM 给出</translation>
    </message>
    <message>
        <source>distances along the ground are turned into horizontal ones</source>
        <translation>沿地面的距离已换算为水平距离</translation>
    </message>
    <message>
        <source>the row ends with %1 number(s); give a file&apos;s name, then x and y of two or more points</source>
        <translation>该行以 %1 个数字结尾；请先写文件名，再写两个或更多点的 x 和 y</translation>
    </message>
    <message>
        <source>the points are at one place, which gives the line no direction; correct them</source>
        <translation>各点位于同一位置，无法确定测线方向；请更正</translation>
    </message>
    <message>
        <source>the list has no rows of a file&apos;s name and two points</source>
        <translation>列表中没有由文件名和两个点组成的行</translation>
    </message>
    <message>
        <source>the column %1 holds elevations; give depths below the collar</source>
        <translation>列 %1 是高程；请给出孔口以下的深度</translation>
    </message>
    <message>
        <source>the table needs the columns &quot;from&quot; and &quot;to&quot;, and &quot;lithology&quot; or &quot;rho&quot;, but has %1; add or rename them</source>
        <translation>该表需要“from”和“to”列，以及“lithology”或“rho”列，但现有%1；请添加或重命名</translation>
    </message>
    <message>
        <source>%1: %2 in column %3 is not a number; correct or remove it</source>
        <translation>%1：列 %3 中的 %2 不是数字；请更正或删除</translation>
    </message>
    <message>
        <source>%1 has %2 values, more than the headings; correct it. Decimal commas need another separator, such as a semicolon</source>
        <translation>%1 有 %2 个值，多于列名数；请更正。若用逗号作小数点，需改用分号等其他分隔符</translation>
    </message>
    <message>
        <source>%1 is marked not valid, and is not used</source>
        <translation>%1 被标为无效，未被使用</translation>
    </message>
    <message>
        <source>%1 lacks a depth; complete or remove it</source>
        <translation>%1 缺少深度；请补全或删除</translation>
    </message>
    <message>
        <source>%1 runs from %2 to %3; give depths below the collar, the lesser first</source>
        <translation>%1 从 %2 到 %3；请给出孔口以下的深度，小的在前</translation>
    </message>
    <message>
        <source>%1 has a resistivity of %2; give Ωm above 0, or leave it blank</source>
        <translation>%1 的电阻率为 %2；请给出大于 0 的 Ωm 值，或留空</translation>
    </message>
    <message>
        <source>the table has no intervals; fill it in</source>
        <translation>表中没有层段；请填写</translation>
    </message>
    <message>
        <source>before (%1, %2) the elevation changes by %3 m in %4 m along the ground, which is more than the distance; correct it, or set DISTANCES to horizontal</source>
        <translation>在 (%1, %2) 之前，沿地面 %4 m 内高程变化 %3 m，超过了距离；请更正，或将 DISTANCES 设为水平</translation>
    </message>
    <message>
        <source>%1 electrode(s) lie outside the topography, and take the elevation of its nearest point, up to %2 m away</source>
        <translation>%1 个电极位于地形范围之外，取最近地形点的高程，最远相距 %2 m</translation>
    </message>
    <message>
        <source>distances along the ground are turned into horizontal ones, along each grid line</source>
        <translation>沿地面的距离已沿各网格线换算为水平距离</translation>
    </message>
    <message>
        <source>as the file lists them</source>
        <translation>按文件所列顺序</translation>
    </message>
    <message>
        <source>along x, row by row</source>
        <translation>沿 x 逐行</translation>
    </message>
    <message>
        <source>along x and back, row by row</source>
        <translation>沿 x 往返逐行</translation>
    </message>
    <message>
        <source>along y, row by row</source>
        <translation>沿 y 逐行</translation>
    </message>
    <message>
        <source>along y and back, row by row</source>
        <translation>沿 y 往返逐行</translation>
    </message>
    <message>
        <source>the electrode table needs the places of at least two electrodes of the area</source>
        <translation>电极表至少需要该区域两个电极的位置</translation>
    </message>
    <message>
        <source>the layout is turned and moved onto the %1 electrodes of the table, and keeps its own distances</source>
        <translation>已将排列旋转并平移到表中的 %1 个电极上，并保持其自身的距离</translation>
    </message>
    <message>
        <source>the electrode table&apos;s distances are %1 times the file&apos;s; check SCALE and the numbers</source>
        <translation>电极表的距离是文件的 %1 倍；请检查 SCALE 和编号</translation>
    </message>
    <message>
        <source>on the map, the file&apos;s y axis lies to the right of its x axis</source>
        <translation>在地图上，文件的 y 轴位于其 x 轴的右侧</translation>
    </message>
    <message>
        <source>the electrodes cover an area, so the electrode table needs both x and y, and not distances</source>
        <translation>电极为面积性布置，因此电极表需要 x 和 y，而不是距离</translation>
    </message>
    <message>
        <source>the table&apos;s elevations are given to the electrodes counted %1; add the columns x and y to be sure</source>
        <translation>表中的高程%1赋给各电极；为确保无误，请添加 x、y 列</translation>
    </message>
    <message>
        <source>the electrode table is matched to the electrodes counted %1</source>
        <translation>电极表%1与电极对应</translation>
    </message>
    <message>
        <source>the electrode table is read as elevations in the file&apos;s own coordinates</source>
        <translation>电极表按文件自身坐标中的高程读取</translation>
    </message>
    <message>
        <source>the %1 rows of the electrode table do not fit the layout of the file&apos;s %2 electrodes; give a row for each, or a column &quot;electrode&quot; that counts them along x, row by row, or x, y and z in the file&apos;s own coordinates</source>
        <translation>电极表的 %1 行与文件中 %2 个电极的布置不符；请每个电极给一行，或给出沿 x 逐行计数的“electrode”列，或文件自身坐标中的 x、y、z</translation>
    </message>
    <message>
        <source>the file&apos;s %1 is %2, but %3 gives %4</source>
        <translation>文件的 %1 为 %2，但 %3 给出 %4</translation>
    </message>
    <message>
        <source>Each has a note, and %1 are marked not valid</source>
        <translation>各有备注，其中 %1 个已标为无效</translation>
    </message>
    <message>
        <source>Each has a note</source>
        <translation>各有备注</translation>
    </message>
    <message>
        <source>the file&apos;s %1 contradicts %2 in %3 of %4 readings (%5). %6; check their electrodes and values, or say with CONTRADICTIONS which value holds</source>
        <translation>%4 个数据中有 %3 个的 %1 与 %2 矛盾（%5）。%6；请检查其电极和数值，或用 CONTRADICTIONS 指定以哪个值为准</translation>
    </message>
    <message>
        <source>The ratio differs from reading to reading, so no spacing explains it; check which column is which, and the remote electrodes</source>
        <translation>该比值随数据而异，无法用间距解释；请检查各列的含义以及无穷远极</translation>
    </message>
    <message>
        <source>That is the prefix of a unit, such as mΩ or mV; state the units in the headings, or set VOLTAGE_UNIT and CURRENT_UNIT</source>
        <translation>这相当于单位的词头，如 mΩ 或 mV；请在表头注明单位，或设置 VOLTAGE_UNIT 和 CURRENT_UNIT</translation>
    </message>
    <message>
        <source>That is the ratio of feet and metres; if the positions are in feet, set SCALE to 0.3048</source>
        <translation>这是英尺与米之比；若位置以英尺计，请将 SCALE 设为 0.3048</translation>
    </message>
    <message>
        <source>If the spacing or its unit is wrong, multiply SCALE by that</source>
        <translation>若间距或其单位有误，请将 SCALE 乘以该值</translation>
    </message>
    <message>
        <source>the file&apos;s resistances, which are used, are typically %1 times its U/I; check their units, or set VOLTAGE_UNIT and CURRENT_UNIT</source>
        <translation>所采用的文件电阻通常是其 U/I 的 %1 倍；请检查单位，或设置 VOLTAGE_UNIT 和 CURRENT_UNIT</translation>
    </message>
    <message>
        <source>the layout</source>
        <translation>电极布置</translation>
    </message>
    <message>
        <source>the electrode table has electrode %1 at two places, in its rows %2 and %3; give each electrode a number of its own, and each line a table of its own</source>
        <translation>电极表第 %2 行和第 %3 行把电极 %1 放在两个位置；请给每个电极单独编号，并为每条测线单独建表</translation>
    </message>
    <message>
        <source>the electrode table&apos;s numbers, %1 to %2, are given to the electrodes in their order</source>
        <translation>电极表的编号 %1 至 %2 按顺序分配给各电极</translation>
    </message>
    <message>
        <source>%1 stays at x = %2 m</source>
        <translation>%1 固定在 x = %2 m</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 和 %2</translation>
    </message>
    <message>
        <source>no electrode stays at one place, so FIXED_ELECTRODE is not used</source>
        <translation>没有固定在一处的电极，故 FIXED_ELECTRODE 未被使用</translation>
    </message>
    <message>
        <source>%1, which is read as remote</source>
        <translation>%1，按无穷远极读取</translation>
    </message>
    <message>
        <source>%1, which is taken to stand for a remote electrode. The file&apos;s own apparent resistivities take it for a place, and are kept as rhoa_file; FIXED_ELECTRODE settles this</source>
        <translation>%1，现视其代表无穷远极。文件自带的视电阻率把它当作实际位置，已保留为 rhoa_file；可用 FIXED_ELECTRODE 确定</translation>
    </message>
    <message>
        <source>%1, and the file&apos;s own values show that this stands for a remote electrode; FIXED_ELECTRODE settles this</source>
        <translation>%1，文件自身的数值表明它代表无穷远极；可用 FIXED_ELECTRODE 确定</translation>
    </message>
    <message>
        <source>%1, which is taken to stand for a remote electrode, though a real one could be there; FIXED_ELECTRODE settles this</source>
        <translation>%1，视为代表无穷远极，但也可能是实际电极；可用 FIXED_ELECTRODE 确定</translation>
    </message>
    <message>
        <source>%1, which is taken as a real electrode, though it could stand for a remote one; FIXED_ELECTRODE settles this</source>
        <translation>%1，视为实际电极，但也可能代表无穷远极；可用 FIXED_ELECTRODE 确定</translation>
    </message>
    <message>
        <source>they are too few and too rough to give the spacing</source>
        <translation>它们太少且太粗略，无法给出电极距</translation>
    </message>
    <message>
        <source>a quarter of their steps miss the taped ones by %1 % or more</source>
        <translation>其中四分之一的步长与量距相差 %1 % 以上</translation>
    </message>
    <message>
        <source>%1, and as positions they would make the readings rougher</source>
        <translation>%1，若用作位置会使数据更不光滑</translation>
    </message>
    <message>
        <source>the file has elevations of its own, so those of the GPS points are not used</source>
        <translation>文件自带高程，因此未使用 GPS 点的高程</translation>
    </message>
    <message>
        <source>the GPS heights scatter by %1 m, so they are averaged over %2 m; a DEM or a levelled profile gives better elevations</source>
        <translation>GPS 高程的离散度为 %1 m，故在 %2 m 范围内平均；DEM 或水准剖面能给出更好的高程</translation>
    </message>
    <message>
        <source>the electrode file cannot give the course of the line: %1; change POSITIONS</source>
        <translation>电极文件无法给出测线走向：%1；请更改 POSITIONS</translation>
    </message>
    <message>
        <source>it has no x and y</source>
        <translation>它没有 x 和 y</translation>
    </message>
    <message>
        <source>the survey file has coordinates of its own</source>
        <translation>测量文件自带坐标</translation>
    </message>
    <message>
        <source>it has no two places on a map</source>
        <translation>它没有两个地图位置</translation>
    </message>
    <message>
        <source>POSITIONS says so</source>
        <translation>POSITIONS 如此指定</translation>
    </message>
    <message>
        <source>they are not one for each electrode</source>
        <translation>它们与电极不一一对应</translation>
    </message>
    <message>
        <source>the %1 points of the electrode table are taken as a GPS track, as %2. It is %3 m long for %4 m of line, which passes within %5 m of them and keeps its taped distances; POSITIONS overrides this</source>
        <translation>电极表的 %1 个点视为 GPS 轨迹，因为%2。轨迹长 %3 m，测线长 %4 m；测线与各点相距不超过 %5 m，并保持其皮尺距离；可用 POSITIONS 更改</translation>
    </message>
    <message>
        <source>the GPS track is %1 m long, and the line %2 m; check that it starts at the first electrode, and check SCALE</source>
        <translation>GPS 轨迹长 %1 m，测线长 %2 m；请确认轨迹起于第一个电极，并检查 SCALE</translation>
    </message>
    <message>
        <source>the file&apos;s global coordinates cannot be matched to its electrodes; give a ROUTE instead</source>
        <translation>文件的全局坐标无法与电极对应；请改用 ROUTE</translation>
    </message>
    <message>
        <source>the file&apos;s global coordinates lie %1 m apart, for %2 m of line; the electrodes are spread evenly between them</source>
        <translation>文件的全局坐标相距 %1 m，而测线长 %2 m；电极在其间均匀分布</translation>
    </message>
    <message>
        <source>the file&apos;s global coordinates lie %1 m apart, for %2 m of line; the line keeps its spacing, from the first of them. Check SOURCE_CRS and SCALE</source>
        <translation>文件的全局坐标相距 %1 m，而测线长 %2 m；测线从第一个坐标起保持自身的间距。请检查 SOURCE_CRS 和 SCALE</translation>
    </message>
    <message>
        <source>the line is placed by the file&apos;s %1 global coordinates</source>
        <translation>测线按文件中的 %1 个全局坐标定位</translation>
    </message>
    <message>
        <source>the columns read as %1 and %2 are swapped</source>
        <translation>读作 %1 和 %2 的两列互换了</translation>
    </message>
    <message>
        <source>the column %1 is the %2, and the one headed so is only kept, as %2_other</source>
        <translation>列 %1 才是%2，以此为表头的那一列仅保留为 %2_other</translation>
    </message>
    <message>
        <source>the column read as %1 is something else, and is only kept, as %1_other</source>
        <translation>按%1读取的列实为其他量，仅保留为 %1_other</translation>
    </message>
    <message>
        <source>the columns read as A, B, M, N are %1</source>
        <translation>读作 A、B、M、N 的各列实为 %1</translation>
    </message>
    <message>
        <source>the column PS does not follow k·R, so it is read as self-potential; if it is the apparent resistivity, head it rhoa</source>
        <translation>PS 列与 k·R 不符，故按自然电位读取；若它是视电阻率，请将列名改为 rhoa</translation>
    </message>
    <message>
        <source>the table&apos;s values would agree with its electrodes if %1; if that is so, name them in COLUMNS, and leave SCALE alone</source>
        <translation>若%1，表中的数值便与电极位置相符；如确是如此，请在 COLUMNS 中指明，不要改动 SCALE</translation>
    </message>
    <message>
        <source>the table contradicts itself as it is headed, and its own values show that %1; it is read so. Check its headings</source>
        <translation>按现有列名，该表自相矛盾，而其数值表明%1；现按此读取。请检查列名</translation>
    </message>
    <message>
        <source>the values are read as resistances, but do not fall as the geometric factor grows; if they are apparent resistivities, set VALUES</source>
        <translation>数值按电阻读取，但不随装置系数增大而减小；若是视电阻率，请设置 VALUES</translation>
    </message>
    <message>
        <source>the column that is named like a resistance equals k·U/I, so it is read as apparent resistivity; VALUES overrides this</source>
        <translation>名称像电阻的那一列等于 k·U/I，故按视电阻率读取；可用 VALUES 更改</translation>
    </message>
    <message>
        <source>the column that is named like an apparent resistivity equals U/I, so it is read as resistance; VALUES overrides this</source>
        <translation>名称像视电阻率的那一列等于 U/I，故按电阻读取；可用 VALUES 更改</translation>
    </message>
    <message>
        <source>the errors are typically %1, which is too large for fractions, and grow with the values; they are taken to be in %2. ERROR_UNIT overrides this</source>
        <translation>误差通常为 %1，作为小数过大，且随数值增大；现视其单位为 %2。可用 ERROR_UNIT 更改</translation>
    </message>
    <message>
        <source>the errors are typically %1, which is too large for fractions; they are taken as per cent. ERROR_UNIT overrides this</source>
        <translation>误差通常为 %1，作为小数过大；现视为百分数。可用 ERROR_UNIT 更改</translation>
    </message>
    <message>
        <source>the errors are read as fractions, but grow in step with the values; if they are in the values&apos; unit, set ERROR_UNIT</source>
        <translation>误差按小数读取，但随数值同步增大；若与数值同单位，请设置 ERROR_UNIT</translation>
    </message>
    <message>
        <source>the errors are read as fractions, which makes them typically %1 % and up to %2 %; if they are in per cent, set ERROR_UNIT</source>
        <translation>误差按小数读取，即通常为 %1 %，最大 %2 %；若是百分数，请设置 ERROR_UNIT</translation>
    </message>
    <message>
        <source>VALUES is not used: it is for a file with one column of resistances or apparent resistivities</source>
        <translation>未使用 VALUES：它只用于仅有一列电阻或视电阻率的文件</translation>
    </message>
    <message>
        <source>the file&apos;s resistances are %1 times those of both its U/I and its rhoa; they are taken to be in another unit, and divided</source>
        <translation>文件的电阻是由 U/I 和 rhoa 算得值的 %1 倍；视为单位不同，已除以该倍数</translation>
    </message>
    <message>
        <source>the file&apos;s own values show that its voltage is in units of %1 V; VOLTAGE_UNIT and CURRENT_UNIT override this</source>
        <translation>文件自身的数值表明其电压的单位为 %1 V；可用 VOLTAGE_UNIT 和 CURRENT_UNIT 更改</translation>
    </message>
    <message>
        <source>the file&apos;s own values show that its current is in units of %1 A; VOLTAGE_UNIT and CURRENT_UNIT override this</source>
        <translation>文件自身的数值表明其电流的单位为 %1 A；可用 VOLTAGE_UNIT 和 CURRENT_UNIT 更改</translation>
    </message>
    <message>
        <source>the current is typically %1, which is too much for amperes. The resistances hold only if the voltage is in mV and the current in mA; set VOLTAGE_UNIT and CURRENT_UNIT</source>
        <translation>电流通常为 %1，若以安培计则过大。只有电压为 mV、电流为 mA 时电阻才正确；请设置 VOLTAGE_UNIT 和 CURRENT_UNIT</translation>
    </message>
    <message>
        <source>the errors are typically %1 % of the values, so an inversion would fit almost anything; check them, or set ERROR_UNIT</source>
        <translation>误差通常为数值的 %1 %，反演几乎能拟合任何模型；请检查，或设置 ERROR_UNIT</translation>
    </message>
    <message>
        <source>the errors are typically only %1 % of the values, as stacking deviations are; run Check readings before inverting, or set ERROR_UNIT</source>
        <translation>误差通常仅为数值的 %1 %，与叠加偏差相当；请在反演前运行“检查观测数据”，或设置 ERROR_UNIT</translation>
    </message>
    <message>
        <source>the apparent resistivities are typically %1 Ωm, which hardly any ground has; check the units, and VALUES, VOLTAGE_UNIT, CURRENT_UNIT and SCALE</source>
        <translation>视电阻率通常为 %1 Ωm，实际大地几乎不会如此；请检查单位以及 VALUES、VOLTAGE_UNIT、CURRENT_UNIT 和 SCALE</translation>
    </message>
    <message>
        <source>%1 of %2 IP values exceed %3 %4 in size, which no ground can give; they are typically %5. Check that the column holds IP, and set IP_UNIT; or invert without the IP</source>
        <translation>%2 个激电值中有 %1 个的绝对值超过 %3 %4，任何地质体都不可能如此；其典型值为 %5。请确认该列是激电值并设置 IP_UNIT，或不用激电值进行反演</translation>
    </message>
    <message>
        <source>the IP values are typically %1 %2, which hardly any ground gives along a whole survey; check their unit, and set IP_UNIT</source>
        <translation>激电值通常为 %1 %2，几乎没有地质体会在整个测区如此；请检查其单位并设置 IP_UNIT</translation>
    </message>
    <message>
        <source>%1 IP value(s) exceed %2 %3 in size, which no ground can give</source>
        <translation>%1 个激电值的绝对值超过 %2 %3，任何地质体都不可能如此</translation>
    </message>
    <message>
        <source>%1 of %2 chargeabilities are negative, though ground gives that only here and there. If they are phases, set IP_UNIT to mrad; otherwise check their sign</source>
        <translation>%2 个充电率中有 %1 个为负，而实际地质体只会偶尔如此。若它们是相位，请将 IP_UNIT 设为 mrad；否则请检查其符号</translation>
    </message>
    <message>
        <source>the file has no resistances or apparent resistivities</source>
        <translation>文件没有电阻或视电阻率</translation>
    </message>
    <message>
        <source>%1 reading(s) are kept but marked not valid: %2</source>
        <translation>%1 个数据予以保留但标为无效：%2</translation>
    </message>
    <message>
        <source>the 0 that ends the file is missing after line %1; it may be cut short</source>
        <translation>第 %1 行之后缺少表示文件结束的 0；文件可能不完整</translation>
    </message>
    <message>
        <source>more readings follow the closing 0; remove it, or save them in a file of their own</source>
        <translation>表示结束的 0 之后还有数据；请删除该 0，或将这些数据另存为一个文件</translation>
    </message>
    <message>
        <source>the columns named above include no %1; export the file again</source>
        <translation>上方的列名中没有 %1；请重新导出文件</translation>
    </message>
    <message>
        <source>the line &quot;/NumElect XA ZA …&quot; and the readings</source>
        <translation>&quot;/NumElect XA ZA …&quot; 一行及数据</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>the reading&apos;s number of electrodes</source>
        <translation>该数据的电极数</translation>
    </message>
    <message>
        <source>the reading has %1 electrodes, but does not show which are remote; write NaN for their x</source>
        <translation>该数据用了 %1 个电极，但未表明哪些是无穷远极；请将其 x 写为 NaN</translation>
    </message>
    <message>
        <source>the reading</source>
        <translation>观测数据</translation>
    </message>
    <message>
        <source>the width of a gate</source>
        <translation>时窗宽度</translation>
    </message>
    <message>
        <source>the deviations of the IP gates are not used</source>
        <translation>激电各时窗的偏差未被使用</translation>
    </message>
    <message>
        <source>the file names no coordinate system, so its UTM columns are not used; a ROUTE or an ELECTRODE_FILE places the line</source>
        <translation>文件未给出坐标系，故其 UTM 列未被使用；可用 ROUTE 或 ELECTRODE_FILE 确定测线位置</translation>
    </message>
    <message>
        <source>the file&apos;s map coordinates are in EPSG:%1; give that as SOURCE_CRS</source>
        <translation>文件的地图坐标属于 EPSG:%1；请将其设为 SOURCE_CRS</translation>
    </message>
    <message>
        <source>line %1: %2 is not an electrode number; correct the line</source>
        <translation>第 %1 行：%2 不是电极编号；请更正该行</translation>
    </message>
    <message>
        <source>line %1 has only %2 fields; the file is cut short or damaged there. Complete or remove the line</source>
        <translation>第 %1 行只有 %2 个字段；文件在此处不完整或已损坏。请补全或删除该行</translation>
    </message>
    <message>
        <source>no line above the readings gives the spacing; add one such as &quot;Electrode distance: 2 m&quot;</source>
        <translation>数据上方没有给出电极距的行；请添加一行，如“Electrode distance: 2 m”</translation>
    </message>
    <message>
        <source>the file places the line by %1, which is not used: distances count from electrode 0. Give a ROUTE to place it</source>
        <translation>文件用 %1 确定测线位置，但未被使用：距离从 0 号电极算起。请用 ROUTE 确定其位置</translation>
    </message>
    <message>
        <source>line %1: the file needs the columns C1, C2, P1, P2, I and U, but has %2; export it again</source>
        <translation>第 %1 行：文件需要 C1、C2、P1、P2、I 和 U 列，但现有%2；请重新导出</translation>
    </message>
    <message>
        <source>the number of readings</source>
        <translation>数据个数</translation>
    </message>
    <message>
        <source>the number of readings is missing; add a line with it above this first reading</source>
        <translation>缺少数据个数；请在这第一个数据之前加一行写明</translation>
    </message>
    <message>
        <source>the number of readings should stand here; the number of electrodes above is too small</source>
        <translation>此处应为数据个数；上面的电极数偏小</translation>
    </message>
    <message>
        <source>reading %1 of %2</source>
        <translation>第 %1 个数据（共 %2 个）</translation>
    </message>
    <message>
        <source>the file announces %1 readings, but only %2 follow before this line; correct the count, or restore what is missing</source>
        <translation>文件声明有 %1 个数据，但此行之前只有 %2 个；请更正个数，或补回缺失的数据</translation>
    </message>
    <message>
        <source>the factor of the errors</source>
        <translation>误差的归一化因子</translation>
    </message>
    <message>
        <source>the factor of the errors, which follows the %1 readings,</source>
        <translation>位于 %1 个数据之后的误差归一化因子</translation>
    </message>
    <message>
        <source>the factor of the errors is %1; it must be positive, and is usually 1</source>
        <translation>误差的归一化因子为 %1；它必须为正，通常为 1</translation>
    </message>
    <message>
        <source>the current dipole</source>
        <translation>供电偶极</translation>
    </message>
    <message>
        <source>the potential dipole</source>
        <translation>测量偶极</translation>
    </message>
    <message>
        <source>more rows follow than the %1 readings that the file announces; correct the count</source>
        <translation>其后的行数多于文件声明的 %1 个数据；请更正个数</translation>
    </message>
    <message>
        <source>ip is the file&apos;s phase with its sign reversed, so that polarisable ground is positive</source>
        <translation>ip 是文件中的相位取反号，使可极化的地质体为正值</translation>
    </message>
    <message>
        <source>the file is spectral, but #data_res_col names column %1, which is the amplitude of none of its frequencies; set it to two less than one of the columns of #data_ip_wind_col</source>
        <translation>文件是频谱数据，但 #data_res_col 指定的第 %1 列不是任何频率的幅值；请将其设为 #data_ip_wind_col 中某一列号减 2</translation>
    </message>
    <message>
        <source>the file has %1 frequencies, and only the resistance and the phase of %2 are read; for another, set #data_res_col in the file to the column of its amplitude</source>
        <translation>文件有 %1 个频率，只读取了 %2 的电阻和相位；如需其他频率，请将文件中的 #data_res_col 设为其幅值所在的列</translation>
    </message>
    <message>
        <source>number %1</source>
        <translation>第 %1 个频率</translation>
    </message>
    <message>
        <source>the IP is headed as ohms, but #data_appres says that the file has no resistances; correct it</source>
        <translation>激电列的单位是欧姆，但 #data_appres 表明文件中没有电阻；请更正</translation>
    </message>
    <message>
        <source>the resistance and the phase are computed from the real and imaginary parts, and the phase is positive over polarisable ground</source>
        <translation>电阻和相位由实部与虚部算得，可极化地质体上的相位为正</translation>
    </message>
    <message>
        <source>the IP windows are headed as ohms, so they are divided by the resistance to give mV/V</source>
        <translation>激电时窗的标题为欧姆，故除以电阻得到 mV/V</translation>
    </message>
    <message>
        <source>the IP is headed %1, and is kept as it is, in that unit; check IP_UNIT</source>
        <translation>激电列的单位是 %1，其值按该单位原样保留；请检查 IP_UNIT</translation>
    </message>
    <message>
        <source>#data_ip_scale is %1, so the IP is multiplied by %2</source>
        <translation>#data_ip_scale 为 %1，故激电值乘以 %2</translation>
    </message>
    <message>
        <source>#data_ip_scale is %1, but the IP is headed %2, which goes with 1000; the heading is followed. If the keyword is right, remove the heading</source>
        <translation>#data_ip_scale 为 %1，但激电列的单位 %2 对应 1000；现以列名为准。若该关键字正确，请删除列名</translation>
    </message>
    <message>
        <source>neither a caption nor #FAnPhs says whether the file has amplitude and phase, or real and imaginary parts; the former is assumed. Restore the two comment lines above the readings if it is not so</source>
        <translation>列名和 #FAnPhs 均未说明文件给出的是幅值和相位还是实部和虚部；现按前者处理。若不是这样，请恢复数据上方的两行注释</translation>
    </message>
    <message>
        <source>#data_appres is 2, so the values are read as apparent resistivities; VALUES overrides this</source>
        <translation>#data_appres 为 2，故数值按视电阻率读取；可用 VALUES 更改</translation>
    </message>
    <message>
        <source>a further data set begins on line %1 and is not read; save it in a file of its own</source>
        <translation>第 %1 行起是另一组数据，未读取；请另存为单独的文件</translation>
    </message>
    <message>
        <source>the file ends without #elec_start and #data_start; it is cut short</source>
        <translation>文件结束时仍没有 #elec_start 和 #data_start；文件不完整</translation>
    </message>
    <message>
        <source>#SZMode is %1, which marks a marine or a magnetic survey. It is read as one with electrodes on dry ground, and the results will be wrong unless it was that</source>
        <translation>#SZMode 为 %1，表示海上或磁法测量。现按电极位于干燥地面读取；若实际并非如此，结果将是错误的</translation>
    </message>
    <message>
        <source>a cable number</source>
        <translation>电缆编号</translation>
    </message>
    <message>
        <source>an electrode number</source>
        <translation>电极编号</translation>
    </message>
    <message>
        <source>the positions are multiplied by %1, as #SXcale says</source>
        <translation>按 #SXcale 的规定，位置已乘以 %1</translation>
    </message>
    <message>
        <source>a coordinate or a flag of the electrode</source>
        <translation>电极的坐标或标志</translation>
    </message>
    <message>
        <source>%1 electrode(s) have a type other than 1 (in a borehole), 2 (on the ground) or a negative one (remote), and are taken to be on the ground; check #elec_type_col</source>
        <translation>%1 个电极的类型既不是 1（井中）、2（地面），也不是负数（无穷远极），现视为地面电极；请检查 #elec_type_col</translation>
    </message>
    <message>
        <source>no keyword #data_res_col says which column holds the resistance; add it</source>
        <translation>没有关键字 #data_res_col 说明哪一列是电阻；请添加</translation>
    </message>
    <message>
        <source>line %1 is no reading, and is passed over: %2</source>
        <translation>第 %1 行不是数据，已跳过：%2</translation>
    </message>
    <message>
        <source>#data_end is missing after line %1; the file may be cut short</source>
        <translation>第 %1 行之后缺少 #data_end；文件可能不完整</translation>
    </message>
    <message>
        <source>this looks like an ABEM Lund .ohm file, which is not the unified format and is not supported; convert it to RES2DINV</source>
        <translation>这像是 ABEM Lund 的 .ohm 文件，并非统一格式，不受支持；请转换为 RES2DINV</translation>
    </message>
    <message>
        <source>this is a table of %1 columns without headings that say which is which; name them in COLUMNS, as &quot;A, B, M, N, R&quot; or &quot;AB/2, MN/2, rhoa&quot;. If it is a UBC DCIP2D file, set FORMAT</source>
        <translation>这是一张 %1 列的表，没有说明各列含义的标题；请在 COLUMNS 中写明，如“A, B, M, N, R”或“AB/2, MN/2, rhoa”。若是 UBC DCIP2D 文件，请设置 FORMAT</translation>
    </message>
    <message>
        <source>the layout is unknown from line 1 on. The formats read are: %1. Set FORMAT to see where it departs from one, or name the columns of a table in COLUMNS; for potentials along a line or on a map, use Import stations</source>
        <translation>从第 1 行起即无法识别格式。可读取的格式有：%1。设置 FORMAT 可查看不符之处，或在 COLUMNS 中写明表的各列；对于沿测线或平面的电位，请使用“导入测点”</translation>
    </message>
    <message>
        <source>the number of electrodes</source>
        <translation>电极数</translation>
    </message>
    <message>
        <source>electrode %1 of %2</source>
        <translation>第 %1 个电极（共 %2 个）</translation>
    </message>
    <message>
        <source>the surface flag</source>
        <translation>地表标志</translation>
    </message>
    <message>
        <source>the resistance</source>
        <translation>电阻</translation>
    </message>
    <message>
        <source>the standard deviation</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>the phase</source>
        <translation>相位</translation>
    </message>
    <message>
        <source>the phase&apos;s deviation</source>
        <translation>相位的标准差</translation>
    </message>
    <message>
        <source>the phases are read as radians, and turned into mrad</source>
        <translation>相位按弧度读取，并换算为 mrad</translation>
    </message>
    <message>
        <source>line %1: T= has %2, which is not a number; correct it</source>
        <translation>第 %1 行：T= 中的 %2 不是数字；请更正</translation>
    </message>
    <message>
        <source>line %1: the place of a remote electrode is %2, which is not a number; correct it</source>
        <translation>第 %1 行：无穷远极的位置 %2 不是数字；请更正</translation>
    </message>
    <message>
        <source>line %1: the settings place the remote electrode %2, but that takes both of its coordinates and a number in LINE:, as in LINE:500N. It is taken to be at infinity; complete the settings if it was near</source>
        <translation>测线 %1：设置行给出了无穷远极 %2 的位置，但这需要它的两个坐标，且 LINE: 中要有数字，如 LINE:500N。现视其位于无穷远；若它离得较近，请补全设置</translation>
    </message>
    <message>
        <source>the %1 numbered columns from %2 on are not read as IP windows, as the file has frequencies or a phase; they are kept as fields</source>
        <translation>文件含频率或相位，故从 %2 起的 %1 个编号列不作为激电时窗读取，而保留为字段</translation>
    </message>
    <message>
        <source>the settings give no lengths after T=, so ip is the plain mean of the windows, which is too high if the early ones are shorter; add the delay and their lengths, as in T=40,20,20,40</source>
        <translation>设置行的 T= 之后没有时窗宽度，故 ip 是各时窗的简单平均，若早期时窗较短则会偏高；请补上延时和各时窗宽度，如 T=40,20,20,40</translation>
    </message>
    <message>
        <source>the times after T= are too short for ms, and are taken as seconds</source>
        <translation>T= 之后的时间太短，不可能是毫秒，现按秒处理</translation>
    </message>
    <message>
        <source>the lines have different times after T=, and those of the first are used for all; save each timing in a file of its own</source>
        <translation>各测线 T= 之后的时间不同，现全部采用第一条测线的；请将每种时间设置分别存为一个文件</translation>
    </message>
    <message>
        <source>line %1: the units differ from those of the first survey line; save it in a file of its own</source>
        <translation>第 %1 行：单位与第一条测线的不同；请将其另存为一个文件</translation>
    </message>
    <message>
        <source>line %1: the array has dipoles, but the table has %2; export it with the positions of both ends of each</source>
        <translation>第 %1 行：装置含偶极，但表中只有%2；导出时请包含每个偶极两端的位置</translation>
    </message>
    <message>
        <source>the line runs north, so its y is the distance along it</source>
        <translation>测线为南北向，故以 y 作为沿线距离</translation>
    </message>
    <message>
        <source>the setting %1 is not used</source>
        <translation>未使用设置 %1</translation>
    </message>
    <message>
        <source>line %1: %2 is not a number; correct or remove the line</source>
        <translation>第 %1 行：%2 不是数字；请更正或删除该行</translation>
    </message>
    <message>
        <source>line %1: values are missing after the semicolon; the file is cut short or damaged there</source>
        <translation>第 %1 行：分号后缺少数值；文件在此处不完整或已损坏</translation>
    </message>
    <message>
        <source>line %1: only %2 of the %3 readings end with a current and a voltage or with &quot;!&quot;; complete or remove the others</source>
        <translation>第 %1 行：%3 个数据中只有 %2 个以电流和电压或“!”结尾；请补全或删除其余数据</translation>
    </message>
    <message>
        <source>the place of a remote electrode</source>
        <translation>无穷远极的位置</translation>
    </message>
    <message>
        <source>x of the remote electrode</source>
        <translation>无穷远极的 x</translation>
    </message>
    <message>
        <source>y of the remote electrode</source>
        <translation>无穷远极的 y</translation>
    </message>
    <message>
        <source>z of the remote electrode</source>
        <translation>无穷远极的 z</translation>
    </message>
    <message>
        <source>the name of the IP quantity</source>
        <translation>激电参数的名称</translation>
    </message>
    <message>
        <source>the name of the IP quantity should stand here, as the file announces IP values</source>
        <translation>文件声明含激电值，此处应为激电参数的名称</translation>
    </message>
    <message>
        <source>the IP unit</source>
        <translation>激电单位</translation>
    </message>
    <message>
        <source>the IP timing</source>
        <translation>激电时间参数</translation>
    </message>
    <message>
        <source>the number of IP windows</source>
        <translation>激电时窗数</translation>
    </message>
    <message>
        <source>an IP window&apos;s length</source>
        <translation>激电时窗的长度</translation>
    </message>
    <message>
        <source>the IP delay</source>
        <translation>激电延时</translation>
    </message>
    <message>
        <source>ip is the mean of %1 windows, weighted by their lengths</source>
        <translation>ip 是 %1 个时窗按其宽度加权的平均值</translation>
    </message>
    <message>
        <source>the IP values are kept as they are; their timing or frequency, %1, is not used</source>
        <translation>激电值保持原样；未使用其时间参数或频率 %1</translation>
    </message>
    <message>
        <source>the kind of error</source>
        <translation>误差类型</translation>
    </message>
    <message>
        <source>the reading, which ends with its value, error, IP and IP error,</source>
        <translation>以数值、误差、激电值和激电误差结尾的数据行</translation>
    </message>
    <message>
        <source>the value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>the error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>the IP value</source>
        <translation>激电值</translation>
    </message>
    <message>
        <source>the IP error</source>
        <translation>激电误差</translation>
    </message>
    <message>
        <source>the file&apos;s type of geometric factor, %1, is not used</source>
        <translation>未使用文件中的装置系数类型 %1</translation>
    </message>
    <message>
        <source>the type of geometric factor</source>
        <translation>装置系数类型</translation>
    </message>
    <message>
        <source>the file gives the lengths of %1 IP window(s), but values for %2. The lengths are not used, so any mean of the windows gives too much weight to the short ones; correct the list in the file</source>
        <translation>文件给出了 %1 个激电时窗的宽度，却有 %2 个时窗的值。宽度未被使用，因此时窗平均值会偏重较短的时窗；请更正文件中的列表</translation>
    </message>
    <message>
        <source>the first %1 IP window(s) are 0 or blank in every reading, and are left out</source>
        <translation>前 %1 个激电时窗在所有数据中均为 0 或空白，已略去</translation>
    </message>
    <message>
        <source>the file&apos;s IP is typically %1 times its largest window, so the two are in different units; check IP_UNIT, which is that of the field ip</source>
        <translation>文件的激电值通常是其最大时窗值的 %1 倍，可见二者单位不同；请检查 IP_UNIT，它是字段 ip 的单位</translation>
    </message>
    <message>
        <source>ip is the mean of %1 windows, weighted alike for want of their lengths</source>
        <translation>ip 是 %1 个时窗的平均值；因缺少时窗宽度，各时窗等权</translation>
    </message>
    <message>
        <source>those windows lie between number %1 and %2; the other %3 are missing or not in use in over a tenth of the decays</source>
        <translation>这些时窗位于第 %1 至第 %2 个之间；其余 %3 个在超过十分之一的衰减曲线中缺失或未启用</translation>
    </message>
    <message>
        <source>%1 reading(s) lack some of the windows that ip is the mean of; they keep their decay, but get no ip</source>
        <translation>%1 个数据缺少求 ip 所用的部分时窗；其衰减曲线保留，但没有 ip 值</translation>
    </message>
    <message>
        <source>the one IP window runs from %1 to %2 ms</source>
        <translation>唯一的激电时窗为 %1 至 %2 ms</translation>
    </message>
    <message>
        <source>%1 reading(s), from number %2 on, have other IP windows than the first. Their decays are left out, and any ip that they have cannot be compared with the rest; import each timing from a file of its own</source>
        <translation>从第 %2 个起，有 %1 个数据的激电时窗与第一个不同。其衰减曲线已略去，其 ip 值也不能与其余数据比较；请将每种时间设置分别从单独的文件导入</translation>
    </message>
    <message>
        <source>a setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>the setting has no value; complete the line</source>
        <translation>设置项没有值；请补全该行</translation>
    </message>
    <message>
        <source>the line &quot;* num A B M N …&quot;</source>
        <translation>“* num A B M N …”一行</translation>
    </message>
    <message>
        <source>an electrode needs a number, and x, y and z; complete the line</source>
        <translation>电极需要编号以及 x、y、z；请补全该行</translation>
    </message>
    <message>
        <source>the column &quot;%1&quot; is missing; export the file again</source>
        <translation>缺少“%1”列；请重新导出文件</translation>
    </message>
    <message>
        <source>the file gives neither its electrodes&apos; positions nor their separation</source>
        <translation>文件既没有电极位置，也没有电极距</translation>
    </message>
    <message>
        <source>the file is a map, but does not list its electrodes&apos; positions; export it with them</source>
        <translation>文件是面积测量，但未列出电极位置；请连同电极位置一起导出</translation>
    </message>
    <message>
        <source>the row of units does not line up with the columns, and is not used; U is taken to be in mV, I in mA and phi in mrad. If they are not, set VOLTAGE_UNIT, CURRENT_UNIT and IP_UNIT</source>
        <translation>单位行与各列对不上，未被使用；现按 U 为 mV、I 为 mA、phi 为 mrad 处理。若不是这样，请设置 VOLTAGE_UNIT、CURRENT_UNIT 和 IP_UNIT</translation>
    </message>
    <message>
        <source>the readings are at frequencies from %1 to %2 Hz; select those of one, by the field frequency, before inverting</source>
        <translation>数据的频率为 %1 至 %2 Hz；反演前请按 frequency 字段选出同一频率的数据</translation>
    </message>
    <message>
        <source>B or N has no position %1 time(s), and is taken as remote</source>
        <translation>B 或 N 有 %1 次没有位置，视为无穷远极</translation>
    </message>
    <message>
        <source>the header announces %1 readings, but the file holds %2</source>
        <translation>文件头声明 %1 个数据，但文件中有 %2 个</translation>
    </message>
    <message>
        <source>electrode %1 is listed twice; remove or renumber one</source>
        <translation>电极 %1 列出了两次；请删除其一或重新编号</translation>
    </message>
    <message>
        <source>the reading names electrode %1, which the file does not list; correct the reading or the list</source>
        <translation>该数据用到电极 %1，但文件未列出它；请更正数据或电极表</translation>
    </message>
    <message>
        <source>the remote electrode of %1 reading(s) is listed at the place of another electrode, and is taken to be at infinity; if it was near, give its coordinates in the file</source>
        <translation>%1 个数据的无穷远极被列在另一电极的位置上，现视其位于无穷远；若它离得较近，请在文件中给出其坐标</translation>
    </message>
    <message>
        <source>the readings use %1 of the %2 electrodes that the file lists; only those are kept, and numbered in their order</source>
        <translation>文件列出 %2 个电极，数据只用到其中 %1 个；仅保留这些电极，并按顺序编号</translation>
    </message>
    <message>
        <source>line %1: the unit of length is %2, which is not known; give the positions in m, cm or ft, and say so there</source>
        <translation>第 %1 行：长度单位 %2 无法识别；请以 m、cm 或 ft 给出位置，并在该处注明</translation>
    </message>
    <message>
        <source>a reading names electrode %1, but the %2 that the file lists end before it if they count from 0; change FIRST_NUMBER</source>
        <translation>某数据用到电极 %1，但若从 0 起编号，文件所列的 %2 个电极不包括它；请更改 FIRST_NUMBER</translation>
    </message>
    <message>
        <source>the electrodes are taken to be numbered from 0, as the file&apos;s own values show, so each is numbered one higher here; if 0 is a remote electrode, set FIRST_NUMBER</source>
        <translation>文件自身的数值表明电极从 0 开始编号，故此处每个编号加 1；若 0 表示无穷远极，请设置 FIRST_NUMBER</translation>
    </message>
    <message>
        <source>the electrodes are taken to be numbered from 0, as 0 is used like any other, so each is numbered one higher here; if 0 is a remote electrode, set FIRST_NUMBER</source>
        <translation>0 与其他编号的用法相同，故视电极从 0 开始编号，此处每个编号加 1；若 0 表示无穷远极，请设置 FIRST_NUMBER</translation>
    </message>
    <message>
        <source>give the file of readings instead</source>
        <translation>请改为提供观测数据文件</translation>
    </message>
    <message>
        <source>an ABEM SAS .amp file</source>
        <translation>ABEM SAS 的 .amp 文件</translation>
    </message>
    <message>
        <source>convert it to RES2DINV with ABEM&apos;s utilities</source>
        <translation>请用 ABEM 的工具转换为 RES2DINV</translation>
    </message>
    <message>
        <source>a Geosoft IPRED file of plotting points</source>
        <translation>只含记录点的 Geosoft IPRED 文件</translation>
    </message>
    <message>
        <source>export the survey as IPDATA, with the positions of its electrodes</source>
        <translation>请将数据导出为带电极位置的 IPDATA</translation>
    </message>
    <message>
        <source>a SuperSting command file</source>
        <translation>SuperSting 命令文件</translation>
    </message>
    <message>
        <source>a model written by RES2DINV</source>
        <translation>RES2DINV 输出的模型</translation>
    </message>
    <message>
        <source>this is %1, which is not supported; %2</source>
        <translation>这是%1，不受支持；%2</translation>
    </message>
    <message>
        <source>the last column is read as apparent resistivity, as in the output of a forward model</source>
        <translation>最后一列按视电阻率读取，如同正演的输出</translation>
    </message>
    <message>
        <source>the seventh column may be a standard deviation or IP, and is kept as column_7; set SEVENTH_COLUMN to use it</source>
        <translation>第七列可能是标准差或激电值，现保留为 column_7；要使用它，请设置 SEVENTH_COLUMN</translation>
    </message>
    <message>
        <source>this is a 3D protocol, with a string and a number for each electrode; only 2D lines are supported</source>
        <translation>这是三维 protocol 文件，每个电极有串号和编号；只支持二维测线</translation>
    </message>
    <message>
        <source>the table has no headings, and its columns behave as %1; COLUMNS names them otherwise</source>
        <translation>表没有标题，各列的特征符合 %1；可用 COLUMNS 另行指定</translation>
    </message>
    <message>
        <source>the file holds no readings; export it again with its data</source>
        <translation>文件中没有观测数据；请连同数据重新导出</translation>
    </message>
    <message>
        <source>COLUMNS is not used: it is for a table</source>
        <translation>未使用 COLUMNS：它只用于表格</translation>
    </message>
    <message>
        <source>halfway from A to N</source>
        <translation>A 与 N 的中点</translation>
    </message>
    <message>
        <source>halfway from A to M</source>
        <translation>A 与 M 的中点</translation>
    </message>
    <message>
        <source>at M</source>
        <translation>M 处</translation>
    </message>
    <message>
        <source>programs differ on the midpoint of a pole-dipole array; it is taken to lie %1, which fits the electrode grid best. POLE_DIPOLE_MIDPOINT overrides this</source>
        <translation>各程序对单极–偶极装置记录点的定义不同；现取%1，这与电极网格最吻合。可用 POLE_DIPOLE_MIDPOINT 更改</translation>
    </message>
    <message>
        <source>the title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>the electrode spacing</source>
        <translation>电极距</translation>
    </message>
    <message>
        <source>the electrode spacing is %1; it must be positive</source>
        <translation>电极距为 %1；必须为正</translation>
    </message>
    <message>
        <source>the array type</source>
        <translation>装置类型</translation>
    </message>
    <message>
        <source>array type %1 is a borehole layout; only electrodes on the ground are supported</source>
        <translation>装置类型 %1 是井中装置；只支持地面电极</translation>
    </message>
    <message>
        <source>array type %1 (equatorial dipole) has electrodes beside the line, and is not supported</source>
        <translation>装置类型 %1（赤道偶极）有电极位于测线之外，不受支持</translation>
    </message>
    <message>
        <source>array type %1 (offset pole-dipole) has electrodes beside the line, and is not supported</source>
        <translation>装置类型 %1（偏置单极-偶极）有电极位于测线之外，不受支持</translation>
    </message>
    <message>
        <source>array type %1 is unknown, or this is a 3D (RES3DINV) file; the types read are 1 to 7 and 11</source>
        <translation>装置类型 %1 未知，或这是三维（RES3DINV）文件；可读取的类型为 1 至 7 和 11</translation>
    </message>
    <message>
        <source>the IP flag</source>
        <translation>激电标志</translation>
    </message>
    <message>
        <source>the IP flag is %1; it must be 0, 1, 2 or 11</source>
        <translation>激电标志为 %1；必须是 0、1、2 或 11</translation>
    </message>
    <message>
        <source>the meaning of x (or this is a 3D file)</source>
        <translation>x 的含义（或者这是三维文件）</translation>
    </message>
    <message>
        <source>the spacing a and the factor n must be positive</source>
        <translation>极距 a 和系数 n 必须为正</translation>
    </message>
    <message>
        <source>the sub-type</source>
        <translation>子类型</translation>
    </message>
    <message>
        <source>the type of measurement</source>
        <translation>测量类型</translation>
    </message>
    <message>
        <source>the topography flag</source>
        <translation>地形标志</translation>
    </message>
    <message>
        <source>topography flag %1 marks an underwater survey; only electrodes on dry ground are supported</source>
        <translation>地形标志 %1 表示水下测量；只支持干燥地面上的电极</translation>
    </message>
    <message>
        <source>the number of topography points</source>
        <translation>地形点数</translation>
    </message>
    <message>
        <source>topography point %1 of %2</source>
        <translation>第 %1 个地形点（共 %2 个）</translation>
    </message>
    <message>
        <source>the topography point</source>
        <translation>地形点</translation>
    </message>
    <message>
        <source>more topography points follow than the %1 that the file announces; correct the count</source>
        <translation>其后的地形点多于文件声明的 %1 个；请更正个数</translation>
    </message>
    <message>
        <source>the topography point of the first electrode</source>
        <translation>第一个电极的地形点</translation>
    </message>
    <message>
        <source>the number of global coordinates</source>
        <translation>全局坐标个数</translation>
    </message>
    <message>
        <source>global coordinate %1 of %2</source>
        <translation>第 %1 个全局坐标（共 %2 个）</translation>
    </message>
    <message>
        <source>the global coordinate</source>
        <translation>全局坐标</translation>
    </message>
    <message>
        <source>the distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>the file&apos;s global coordinates do not give two different places, and are not used; give a ROUTE</source>
        <translation>文件的全局坐标没有给出两个不同的位置，未被使用；请提供 ROUTE</translation>
    </message>
    <message>
        <source>this is an underwater survey; only electrodes on dry ground are supported</source>
        <translation>这是水下测量；只支持干燥地面上的电极</translation>
    </message>
    <message>
        <source>line %1 and those after it hold options that are not read, such as fixed regions or an underwater layout; if the electrodes were under water, the results will be wrong</source>
        <translation>第 %1 行及其后含有未读取的选项，如固定区域或水下布置；若电极在水下，结果将是错误的</translation>
    </message>
    <message>
        <source>%1 %2 of %3</source>
        <translation>第 %2 个%1（共 %3 个）</translation>
    </message>
    <message>
        <source>the last row of %1s</source>
        <translation>%1的最后一行</translation>
    </message>
    <message>
        <source>the %1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>the spacing in %1</source>
        <translation>%1 方向的间距</translation>
    </message>
    <message>
        <source>%1 is %2; it must be positive</source>
        <translation>%1为 %2；必须为正</translation>
    </message>
    <message>
        <source>%1 grid line</source>
        <translation>%1 网格线</translation>
    </message>
    <message>
        <source>the %1 grid lines do not rise; correct them</source>
        <translation>%1 网格线不是递增的；请更正</translation>
    </message>
    <message>
        <source>the number of grid lines in x</source>
        <translation>x 方向的网格线数</translation>
    </message>
    <message>
        <source>the number of grid lines in y</source>
        <translation>y 方向的网格线数</translation>
    </message>
    <message>
        <source>grid nodes</source>
        <translation>个网格节点</translation>
    </message>
    <message>
        <source>check the file&apos;s first lines</source>
        <translation>请检查文件的前几行</translation>
    </message>
    <message>
        <source>%1 marks a borehole layout; only electrodes on the ground are supported</source>
        <translation>%1 表示井中装置；只支持地面电极</translation>
    </message>
    <message>
        <source>%1 marks an underwater survey; only electrodes on dry ground are supported</source>
        <translation>%1 表示水下测量；只支持干燥地面上的电极</translation>
    </message>
    <message>
        <source>the option %1 is not supported; save the survey on a rectangular grid, or in the unified format</source>
        <translation>不支持选项 %1；请将数据保存为矩形网格或统一格式</translation>
    </message>
    <message>
        <source>array type %1 is unknown; the types read are 1 to 8 and 11</source>
        <translation>装置类型 %1 未知；可读取的类型为 1 至 8 和 11</translation>
    </message>
    <message>
        <source>elevation</source>
        <translation>高程</translation>
    </message>
    <message>
        <source>the elevations are read as running along y, for one x after another</source>
        <translation>高程按先沿 y、再逐个 x 的顺序读取</translation>
    </message>
    <message>
        <source>the elevations are read as running along x, for one y after another</source>
        <translation>高程按先沿 x、再逐个 y 的顺序读取</translation>
    </message>
    <message>
        <source>line %1 and those after it hold options that are not read, such as fixed regions, or elevations without the heading &quot;Topography&quot;</source>
        <translation>第 %1 行及其后含有未读取的选项，如固定区域，或没有“Topography”标题的高程</translation>
    </message>
    <message>
        <source>or more soundings</source>
        <translation>个或更多的测深点</translation>
    </message>
    <message>
        <source>no line holds the headings of a sounding table, such as AB/2, MN/2 and rhoa; name them in COLUMNS</source>
        <translation>没有一行含测深表的标题，如 AB/2、MN/2 和 rhoa；请在 COLUMNS 中写明</translation>
    </message>
    <message>
        <source>line %1: a sounding table needs a column AB/2, AO or a, but this has %2; rename one, or set COLUMNS</source>
        <translation>第 %1 行：测深表需要 AB/2、AO 或 a 列，但现有%2；请改名，或设置 COLUMNS</translation>
    </message>
    <message>
        <source>the column of spacings suggests a Wenner sounding, but the table&apos;s own values contradict that. For a line, name the columns of A, B, M and N in COLUMNS; the table has %1. For a sounding, set SOUNDING_ARRAY</source>
        <translation>极距列像是温纳测深，但表中的数值与此矛盾。若是剖面，请在 COLUMNS 中指明 A、B、M、N 各列；该表有%1。若是测深，请设置 SOUNDING_ARRAY</translation>
    </message>
    <message>
        <source>the column of spacings suggests a Wenner sounding, but they hardly widen. For a line, name the columns of A, B, M and N in COLUMNS; the table has %1. For a sounding, set SOUNDING_ARRAY</source>
        <translation>极距列像是温纳测深，但极距几乎没有增大。若是剖面，请在 COLUMNS 中指明 A、B、M、N 各列；该表有%1。若是测深，请设置 SOUNDING_ARRAY</translation>
    </message>
    <message>
        <source>line %1: the repeats differ by %2 % from their mean; check them</source>
        <translation>第 %1 行：重复观测与其平均值相差 %2 %；请检查</translation>
    </message>
    <message>
        <source>each spread has up to %1 repeats; the resistance is their mean, and stacking_error their scatter</source>
        <translation>每个极距最多有 %1 次重复观测；电阻取其平均值，stacking_error 为其离散度</translation>
    </message>
    <message>
        <source>each of these columns is read as the apparent resistivities of a sounding, in Ωm: %1</source>
        <translation>以下每列按一个测深点的视电阻率（Ωm）读取：%1</translation>
    </message>
    <message>
        <source>the headings %1 are not known; name the columns in COLUMNS, with U (mV), I (mA), R or rhoa</source>
        <translation>无法识别标题 %1；请在 COLUMNS 中用 U (mV)、I (mA)、R 或 rhoa 写明各列</translation>
    </message>
    <message>
        <source>%1. If that is wrong, name the columns in COLUMNS</source>
        <translation>%1。若有误，请在 COLUMNS 中写明各列</translation>
    </message>
    <message>
        <source>line %1: the table needs a resistance (R), an apparent resistivity (rhoa), or a voltage and a current (U, I), but has %2; add or rename them</source>
        <translation>第 %1 行：表中需要电阻（R）、视电阻率（rhoa）或电压和电流（U、I），但现有%2；请添加或改名</translation>
    </message>
    <message>
        <source>the table has %1 columns of resistivities and %2 of IP; give each sounding one of both, or name the soundings in a column &quot;station&quot;</source>
        <translation>表中有 %1 列电阻率和 %2 列激电值；请给每个测深点各一列，或在“station”列中写明测深点</translation>
    </message>
    <message>
        <source>the voltage and the current have no units, and are taken as mV and mA, or V and A; otherwise set VOLTAGE_UNIT and CURRENT_UNIT</source>
        <translation>电压和电流没有单位，视为 mV 和 mA，或 V 和 A；否则请设置 VOLTAGE_UNIT 和 CURRENT_UNIT</translation>
    </message>
    <message>
        <source>line %1: AB/2 and MN/2 must be positive; complete or remove the line</source>
        <translation>第 %1 行：AB/2 和 MN/2 必须为正；请补全或删除该行</translation>
    </message>
    <message>
        <source>line %1: %2. The reading is marked not valid; correct the spread</source>
        <translation>第 %1 行：%2。该数据已标为无效；请更正极距</translation>
    </message>
    <message>
        <source>line %1 (sounding %2): %3. The reading is marked not valid; correct the spread</source>
        <translation>第 %1 行（测深 %2）：%3。该数据已标为无效；请更正极距</translation>
    </message>
    <message>
        <source>MN is not shorter than AB in any row; check that the headings AB/2 and MN/2 are not swapped</source>
        <translation>所有行的 MN 都不短于 AB；请检查标题 AB/2 和 MN/2 是否互换</translation>
    </message>
    <message>
        <source>the table has resistances but neither MN/2 nor K, so they give no resistivity; add a column MN/2</source>
        <translation>表中有电阻，但没有 MN/2 或 K，无法得到电阻率；请添加 MN/2 列</translation>
    </message>
    <message>
        <source>the spreads are read as Wenner&apos;s, with MN a third of AB</source>
        <translation>装置按温纳读取，MN 为 AB 的三分之一</translation>
    </message>
    <message>
        <source>the table has no MN, which is found from its geometric factors</source>
        <translation>表中没有 MN，已由装置系数求得</translation>
    </message>
    <message>
        <source>the table has no MN, so it is read as Schlumberger&apos;s with MN/2 = %1 m throughout; add a column MN/2, or set SOUNDING_ARRAY to Wenner</source>
        <translation>表中没有 MN，故按施伦贝谢装置读取，MN/2 一律取 %1 m；请添加 MN/2 列，或将 SOUNDING_ARRAY 设为温纳</translation>
    </message>
    <message>
        <source>the table&apos;s lengths are read as %1 and %2</source>
        <translation>表中的长度按 %1 和 %2 读取</translation>
    </message>
    <message>
        <source>the whole AB</source>
        <translation>AB 全长</translation>
    </message>
    <message>
        <source>the whole MN</source>
        <translation>MN 全长</translation>
    </message>
    <message>
        <source>%1, as its own values show</source>
        <translation>%1，其自身数值表明如此</translation>
    </message>
    <message>
        <source>%1, though its headings leave that open; SPREAD_LENGTHS settles this</source>
        <translation>%1，但标题并未明确；可用 SPREAD_LENGTHS 确定</translation>
    </message>
    <message>
        <source>the heading AO is taken to mean a three-electrode spread, with B remote; SOUNDING_ARRAY settles this</source>
        <translation>标题 AO 视为三极装置，B 在无穷远；可用 SOUNDING_ARRAY 确定</translation>
    </message>
    <message>
        <source>the spreads have three electrodes, with B remote</source>
        <translation>装置为三极，B 在无穷远</translation>
    </message>
    <message>
        <source>the header announces %1 records, but the file holds %2</source>
        <translation>文件头声明 %1 条记录，但文件中有 %2 条</translation>
    </message>
    <message>
        <source>a further run begins on line %1, and is read as part of the same survey</source>
        <translation>第 %1 行起是另一次观测，按同一次测量的一部分读取</translation>
    </message>
    <message>
        <source>line %1: field %2 is %3, which is not a number; correct or remove the line</source>
        <translation>第 %1 行：第 %2 个字段为 %3，不是数字；请更正或删除该行</translation>
    </message>
    <message>
        <source>line %1: the file ends after %2 of its %3 records; it is cut short. If that is meant, correct &quot;Records:&quot; in its header</source>
        <translation>第 %1 行：文件在 %3 条记录的第 %2 条之后结束，不完整。若确实如此，请更正文件头中的“Records:”</translation>
    </message>
    <message>
        <source>record %1: a position is not a number; the file is damaged, so download it again</source>
        <translation>记录 %1：某个位置不是数字；文件已损坏，请重新下载</translation>
    </message>
    <message>
        <source>record %1 has only %2 bytes; the file is cut short, so download it again</source>
        <translation>记录 %1 只有 %2 字节；文件不完整，请重新下载</translation>
    </message>
    <message>
        <source>record %1 is of kind %2, which is not known; the file is damaged or of a newer version. Export it as text from Prosys</source>
        <translation>记录 %1 的类型 %2 未知；文件已损坏或版本较新。请从 Prosys 导出为文本</translation>
    </message>
    <message>
        <source>this is no binary Syscal file; for an export from Prosys, change FORMAT</source>
        <translation>这不是 Syscal 二进制文件；若是 Prosys 导出的文件，请更改 FORMAT</translation>
    </message>
    <message>
        <source>this is a Syscal .bin file of version 0x%1, whose layout is not known; export it as text from Prosys</source>
        <translation>这是版本 0x%1 的 Syscal .bin 文件，其结构未知；请从 Prosys 导出为文本</translation>
    </message>
    <message>
        <source>the file ends within its header; it is cut short, so download it again</source>
        <translation>文件在文件头内即告结束，不完整；请重新下载</translation>
    </message>
    <message>
        <source>the column %1 is not zero: this is an underwater or borehole layout; only electrodes on dry ground are supported</source>
        <translation>%1 列不为零：这是水下或井中装置；只支持干燥地面上的电极</translation>
    </message>
    <message>
        <source>line %1: the table needs a column for each of the electrodes A, B, M and N, but has %2; add or rename them</source>
        <translation>第 %1 行：表中需要电极 A、B、M、N 各一列，但现有%2；请添加或改名</translation>
    </message>
    <message>
        <source>line %1: the position of A is missing; complete or remove the line</source>
        <translation>第 %1 行：缺少 A 的位置；请补全或删除该行</translation>
    </message>
    <message>
        <source>line %1: %2 is not an electrode number from 1 to %3; if it is a position, set ELECTRODE_COLUMNS</source>
        <translation>第 %1 行：%2 不是 1 至 %3 的电极编号；若它是位置，请设置 ELECTRODE_COLUMNS</translation>
    </message>
    <message>
        <source>A, B, M and N are read as electrode numbers; ELECTRODE_COLUMNS overrides this</source>
        <translation>A、B、M、N 按电极编号读取；可用 ELECTRODE_COLUMNS 更改</translation>
    </message>
    <message>
        <source>A, B, M and N are read as positions in metres; ELECTRODE_COLUMNS overrides this</source>
        <translation>A、B、M、N 按以米计的位置读取；可用 ELECTRODE_COLUMNS 更改</translation>
    </message>
    <message>
        <source>%1 reading(s), first on line %2, have no %3 where most have one; it is taken as remote. If it is only missing, fill it in</source>
        <translation>%1 个数据（首见于第 %2 行）没有 %3，而多数数据有；现视为无穷远极。若只是漏写，请补上</translation>
    </message>
    <message>
        <source>these columns are not known, and are not used: %1. Those that hold numbers are kept as fields</source>
        <translation>以下各列无法识别，未被使用：%1。其中的数值列保留为字段</translation>
    </message>
    <message>
        <source>the timing of the IP windows changes on line %1, so the chargeabilities cannot all be compared, and ip_times holds the first timing; import the readings of each timing on their own</source>
        <translation>激电时窗的时间设置在第 %1 行发生变化，故各充电率不能全部相互比较，ip_times 只记录第一种设置；请将每种设置的数据分别导入</translation>
    </message>
    <message>
        <source>the instrument reported an overload in %1 reading(s), first on line %2. Each has a note, and stays valid; check them</source>
        <translation>仪器报告 %1 个数据过载，第一个在第 %2 行。这些数据均有备注且仍为有效；请检查</translation>
    </message>
    <message>
        <source>the file&apos;s global coordinates are not used: its first A is at x = %1, and at %2 in those. To use them, head them xA, xB and so on, in place of the local ones</source>
        <translation>文件的全局坐标未被使用：第一个 A 极位于 x = %1，而在全局坐标中为 %2。如需使用，请以 xA、xB 等作为其列名，替代局部坐标</translation>
    </message>
    <message>
        <source>line %1: the table holds several survey lines (%2 and %3); save each in a file of its own</source>
        <translation>第 %1 行：表中有多条测线（%2 和 %3）；请分别保存为单独的文件</translation>
    </message>
    <message>
        <source>only one of %1 and %2 has a unit; head them as U (mV) and I (mA), say, or set VOLTAGE_UNIT and CURRENT_UNIT</source>
        <translation>%1 和 %2 中只有一个有单位；请将标题写成 U (mV) 和 I (mA) 之类，或设置 VOLTAGE_UNIT 和 CURRENT_UNIT</translation>
    </message>
    <message>
        <source>%1 line(s) above the table are taken as its title</source>
        <translation>表上方的 %1 行视为标题</translation>
    </message>
    <message>
        <source>the file has no IP_WindowSecList, so ip is the plain mean of the windows, which is too high if the early ones are shorter; export it with its settings</source>
        <translation>文件没有 IP_WindowSecList，故 ip 是各时窗的简单平均，若早期时窗较短则会偏高；请连同设置一起导出</translation>
    </message>
    <message>
        <source>the file has %1 different lists of IP windows, and the last is used for all readings: %2 s. If the timing was changed during the survey, export each part to a file of its own</source>
        <translation>文件有 %1 组不同的激电时窗，现对所有数据采用最后一组：%2 s。若测量中途改过时间设置，请将各部分分别导出为单独的文件</translation>
    </message>
    <message>
        <source>the IP windows are in ms, but no IP_WindowSecList gives their lengths; export them in mV/V</source>
        <translation>激电时窗的值以 ms 为单位，但没有 IP_WindowSecList 给出其宽度；请以 mV/V 导出</translation>
    </message>
    <message>
        <source>the IP windows are integrals in ms, and are divided by their lengths to give mV/V</source>
        <translation>激电时窗的值是以 ms 为单位的积分，已除以时窗宽度换算为 mV/V</translation>
    </message>
    <message>
        <source>the log that ends a Terrameter export is missing after line %1; the file may be cut short</source>
        <translation>第 %1 行之后缺少 Terrameter 导出文件末尾的日志；文件可能不完整</translation>
    </message>
    <message>
        <source>the file has the array code 12, with which the instrument saves electrode numbers in place of positions; give the true places as ELECTRODE_FILE. Boreholes are not supported</source>
        <translation>文件的装置代码为 12，此时仪器保存的是电极编号而非位置；请用 ELECTRODE_FILE 给出真实位置。不支持井中测量</translation>
    </message>
    <message>
        <source>a position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>an elevation</source>
        <translation>高程</translation>
    </message>
    <message>
        <source>the readings</source>
        <translation>观测数据</translation>
    </message>
    <message>
        <source>the number of sources</source>
        <translation>供电点数</translation>
    </message>
    <message>
        <source>this is a 3D layout; set FORMAT to %1</source>
        <translation>这是三维格式；请将 FORMAT 设为 %1</translation>
    </message>
    <message>
        <source>the source</source>
        <translation>供电点</translation>
    </message>
    <message>
        <source>the source&apos;s number of readings</source>
        <translation>该供电点的数据个数</translation>
    </message>
    <message>
        <source>a reading</source>
        <translation>观测数据</translation>
    </message>
    <message>
        <source>source %1 of %2</source>
        <translation>第 %1 个供电点（共 %2 个）</translation>
    </message>
    <message>
        <source>the chargeabilities are all below 1, and are taken as fractions and turned into mV/V</source>
        <translation>极化率都小于 1，视为小数并换算为 mV/V</translation>
    </message>
    <message>
        <source>the chargeabilities exceed 1, and are taken as mV/V</source>
        <translation>极化率大于 1，视为 mV/V</translation>
    </message>
    <message>
        <source>this file holds secondary potentials; give the DC file as INPUT, and this one as IP_FILE</source>
        <translation>此文件为二次电位；请把直流文件作为 INPUT，把此文件作为 IP_FILE</translation>
    </message>
    <message>
        <source>the values do not fall off as potentials do, so they are read as chargeabilities; give the DC file as INPUT, and this one as IP_FILE</source>
        <translation>数值不像电位那样衰减，故按极化率读取；请把直流文件作为 INPUT，把此文件作为 IP_FILE</translation>
    </message>
    <message>
        <source>none of its readings has the positions of one in INPUT; choose the IP file of the same line</source>
        <translation>其中没有一个数据与 INPUT 中的位置相同；请选择同一测线的激电文件</translation>
    </message>
    <message>
        <source>%1 IP reading(s) have no DC reading at the same positions, and are left out</source>
        <translation>%1 个激电数据没有相同位置的直流数据，已舍弃</translation>
    </message>
    <message>
        <source>%1 reading(s) have no IP value in the IP file</source>
        <translation>%1 个数据在激电文件中没有激电值</translation>
    </message>
    <message>
        <source>a depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>the column %1 is a depth, so this is a borehole layout; only electrodes on the ground are supported</source>
        <translation>%1 列是深度，可见这是井中装置；只支持地面电极</translation>
    </message>
    <message>
        <source>a coordinate</source>
        <translation>坐标</translation>
    </message>
    <message>
        <source>the reading names the unknown electrode %1, but the file lists only %2; correct the reading or the list</source>
        <translation>该数据用到未知电极 %1，而文件只列出 %2 个；请更正数据或电极表</translation>
    </message>
    <message>
        <source>electrode</source>
        <translation>电极</translation>
    </message>
    <message>
        <source>topography point</source>
        <translation>地形点</translation>
    </message>
    <message>
        <source>the file gives no IP unit, so the format&apos;s default, mrad, is recorded; set IP_UNIT if it is mV/V</source>
        <translation>文件未给出激电单位，故记为该格式默认的 mrad；若是 mV/V，请设置 IP_UNIT</translation>
    </message>
    <message>
        <source>the electrode</source>
        <translation>电极</translation>
    </message>
    <message>
        <source>line %1 is in a section other than :Geometry and :Measurements, and such sections are not read; give any elevations in them as ELECTRODE_FILE</source>
        <translation>第 %1 行位于 :Geometry 和 :Measurements 以外的段中，这类段不会被读取；若其中有高程，请用 ELECTRODE_FILE 给出</translation>
    </message>
    <message>
        <source>the unit %1 of the column %2 is not known for it, and the values are taken to be in %3; if that is wrong, correct the heading</source>
        <translation>列 %2 的单位 %1 无法识别，其值按 %3 处理；若不对，请更正列名</translation>
    </message>
    <message>
        <source>the file rejects the IP of %1 reading(s), which is left blank</source>
        <translation>文件剔除了 %1 个数据的激电值，这些值留空</translation>
    </message>
    <message>
        <source>the phases are negative, as some programs count them. The inversion reverses their sign, but the readings keep it; allow for that in pseudosections and exports</source>
        <translation>相位为负值，有些程序如此计相位。反演时会将其反号，但数据图层保持原符号；绘制拟断面和导出时请注意</translation>
    </message>
    <message>
        <source>the table has %1, and which is which is not clear; set VALUE_COLUMN, and X_COLUMN and Y_COLUMN or DISTANCE_COLUMN</source>
        <translation>表中有%1，各列含义不明；请设置 VALUE_COLUMN，以及 X_COLUMN 和 Y_COLUMN 或 DISTANCE_COLUMN</translation>
    </message>
    <message>
        <source>set DISTANCE_COLUMN to %1 and Z_COLUMN to %2 if they are distance and elevation, or X_COLUMN and Y_COLUMN if they are map coordinates</source>
        <translation>若是距离和高程，请将 DISTANCE_COLUMN 设为 %1、Z_COLUMN 设为 %2；若是地图坐标，请设置 X_COLUMN 和 Y_COLUMN</translation>
    </message>
    <message>
        <source>the columns %1 and %2 are not known by their headings; %3</source>
        <translation>无法由标题识别 %1 和 %2 两列；%3</translation>
    </message>
    <message>
        <source>the first two columns are taken as x and y, but may be a profile; %1</source>
        <translation>前两列视为 x 和 y，但也可能是剖面；%1</translation>
    </message>
    <message>
        <source>the headings are not known, so the columns are taken by their order: %1. If that is wrong, name the columns</source>
        <translation>标题无法识别，故按顺序确定各列：%1。若有误，请指明各列</translation>
    </message>
    <message>
        <source>%1 from column %2</source>
        <translation>%1 取自列 %2</translation>
    </message>
    <message>
        <source>the column of values is blank throughout (%1); fill it in, or set VALUE_COLUMN</source>
        <translation>数值列全部为空（%1）；请填写，或设置 VALUE_COLUMN</translation>
    </message>
    <message>
        <source>the column %1 has the unit %2, which is not known for it; use %3</source>
        <translation>列 %1 的单位 %2 无法识别；请使用 %3</translation>
    </message>
    <message>
        <source>Ohm or Ohm.m, and no conductivity</source>
        <translation>Ohm 或 Ohm.m，不能是电导率</translation>
    </message>
    <message>
        <source>m, V, mV, A, mA or %</source>
        <translation>m、V、mV、A、mA 或 %</translation>
    </message>
    <message>
        <source>the file ends where %1 should follow; it is cut short, or a count in it is wrong</source>
        <translation>文件在应出现%1处结束；文件不完整，或其中的个数有误</translation>
    </message>
    <message>
        <source>%1 is missing from %2; complete the line</source>
        <translation>%2缺少%1；请补全该行</translation>
    </message>
    <message>
        <source>%1 is %2, which is not a number; correct it, or check FORMAT and DECIMAL_MARK</source>
        <translation>%1为 %2，不是数字；请更正，或检查 FORMAT 和 DECIMAL_MARK</translation>
    </message>
    <message>
        <source>%1 is %2; it must be a whole number from %3 to the limit of %4</source>
        <translation>%1为 %2；必须是 %3 至上限 %4 的整数</translation>
    </message>
    <message>
        <source>%1 has %2 value(s) where %3 belong; the line is damaged, or a count above it is wrong</source>
        <translation>%1有 %2 个值，而应有 %3 个；该行已损坏，或上方的个数有误</translation>
    </message>
    <message>
        <source>the column %1 has flags such as %2 on line %3, whose meaning is not known, so they are not used; write &quot;reject&quot; in the rows that are not valid</source>
        <translation>列 %1 含有意义不明的标志，如第 %3 行的 %2，故未被使用；请在无效的行中写上 &quot;reject&quot;</translation>
    </message>
    <message>
        <source>the column %1 has %2; give one unit of length for all rows, such as m, cm or ft</source>
        <translation>列 %1 中有 %2；请为所有行给出同一个长度单位，如 m、cm 或 ft</translation>
    </message>
    <message>
        <source>or more rows</source>
        <translation>行或更多</translation>
    </message>
    <message>
        <source>split the file by line</source>
        <translation>请按测线拆分文件</translation>
    </message>
    <message>
        <source>line %1 and those after it hold no table of numbers; it needs at least two columns and one row</source>
        <translation>第 %1 行及其后没有数字表格；至少需要两列一行</translation>
    </message>
    <message>
        <source>line %1 is a total or a mean, not a reading; remove it</source>
        <translation>第 %1 行是合计或平均值，不是观测数据；请删除</translation>
    </message>
    <message>
        <source>lengths without a unit in their heading are in units of %1 m, as the table says</source>
        <translation>按表中所述，列名中未注明单位的长度以 %1 m 为单位</translation>
    </message>
    <message>
        <source>line %1: the unit %2 of the column %3 does not go with its first, %4; correct it</source>
        <translation>第 %1 行：列 %3 的单位 %2 与其第一个单位 %4 不相容；请更正</translation>
    </message>
    <message>
        <source>line %1 has a decimal comma (%2) and line %3 a decimal point (%4); use one mark throughout, or set DECIMAL_MARK if the other is only in columns that are not needed</source>
        <translation>第 %1 行用小数逗号（%2），第 %3 行用小数点（%4）；请统一，若另一种只出现在无用的列中，请设置 DECIMAL_MARK</translation>
    </message>
    <message>
        <source>line %1: the comma in %2 may be a decimal mark or group thousands; set DECIMAL_MARK</source>
        <translation>第 %1 行：%2 中的逗号可能是小数点，也可能是千位分隔符；请设置 DECIMAL_MARK</translation>
    </message>
    <message>
        <source>COLUMNS names %1 columns, but the table has %2; name each, with a dash for one that is not needed</source>
        <translation>COLUMNS 给出 %1 列，但表有 %2 列；请逐列写明，不需要的列用短横线</translation>
    </message>
    <message>
        <source>%1 is %2, but the table has %3; give a heading, or a column&apos;s number from 1</source>
        <translation>%1 为 %2，但表中有%3；请给出标题，或从 1 起的列号</translation>
    </message>
    <message>
        <source>%1 columns and no headings</source>
        <translation>%1 列且没有标题</translation>
    </message>
    <message>
        <source>the columns %1</source>
        <translation>以下各列：%1</translation>
    </message>
    <message>
        <source>line %1: %2 in column %3 is not a number; correct or remove it, or set DECIMAL_MARK</source>
        <translation>第 %1 行：列 %3 中的 %2 不是数字；请更正或删除，或设置 DECIMAL_MARK</translation>
    </message>
    <message>
        <source>line %1 has %2 fields where the others have %3; the file is cut short or damaged there. Complete or remove the line</source>
        <translation>第 %1 行有 %2 个字段，而其他行有 %3 个；文件在此处不完整或已损坏。请补全或删除该行</translation>
    </message>
    <message>
        <source>line %1 has only %2 value(s), fewer than the other rows; the file is cut short or damaged there. Complete or remove the line</source>
        <translation>第 %1 行只有 %2 个值，少于其他行；文件在此处不完整或已损坏。请补全或删除该行</translation>
    </message>
    <message>
        <source>line %1 has %2 values, more than the headings; correct it. Decimal commas need another separator, such as a semicolon</source>
        <translation>第 %1 行有 %2 个值，多于表头；请更正。使用小数逗号时需另用分隔符，如分号</translation>
    </message>
    <message>
        <source>line %1 has %2 values, more than the first row; correct it. Decimal commas need another separator, such as a semicolon</source>
        <translation>第 %1 行有 %2 个值，多于第一行；请更正。使用小数逗号时需另用分隔符，如分号</translation>
    </message>
    <message>
        <source>line %1: the file holds binary data, not text; export it as text or XLSX from the instrument&apos;s program</source>
        <translation>第 %1 行：文件含二进制数据，不是文本；请从仪器软件导出为文本或 XLSX</translation>
    </message>
    <message>
        <source>the file is not in the encoding &quot;%1&quot;, or that is unknown; set ENCODING to one such as GBK or CP1252</source>
        <translation>文件不是“%1”编码，或该编码未知；请将 ENCODING 设为 GBK、CP1252 等</translation>
    </message>
    <message>
        <source>the file is empty; export it again</source>
        <translation>文件为空；请重新导出</translation>
    </message>
    <message>
        <source>the file cannot be read (%1); check its path</source>
        <translation>无法读取文件（%1）；请检查路径</translation>
    </message>
    <message>
        <source>bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>the file cannot be read; check its permissions</source>
        <translation>无法读取文件；请检查权限</translation>
    </message>
    <message>
        <source>unpacked bytes</source>
        <translation>字节（解压后）</translation>
    </message>
    <message>
        <source>save the sheet as CSV, or split it by line</source>
        <translation>请将工作表另存为 CSV，或按测线拆分</translation>
    </message>
    <message>
        <source>split the sheet by line</source>
        <translation>请按测线拆分工作表</translation>
    </message>
    <message>
        <source>the workbook cannot be copied to the temporary folder; save it as XLSX or CSV</source>
        <translation>无法把工作簿复制到临时文件夹；请另存为 XLSX 或 CSV</translation>
    </message>
    <message>
        <source>this is no Excel workbook that GDAL can read, or it is damaged or locked; save it as XLSX or CSV</source>
        <translation>这不是 GDAL 能读取的 Excel 工作簿，或已损坏或被锁定；请另存为 XLSX 或 CSV</translation>
    </message>
    <message>
        <source>this is a ZIP archive or a damaged workbook; unpack it, or save it again as XLSX or CSV</source>
        <translation>这是 ZIP 压缩包或已损坏的工作簿；请解压，或重新保存为 XLSX 或 CSV</translation>
    </message>
    <message>
        <source>split the workbook</source>
        <translation>请拆分工作簿</translation>
    </message>
    <message>
        <source>the workbook has no sheet with a table of numbers</source>
        <translation>工作簿中没有含数字表格的工作表</translation>
    </message>
    <message>
        <source>the sheet %1 is read, and not %2; to import another, save it in a file of its own</source>
        <translation>读取的是工作表 %1，而不是 %2；如需导入其他工作表，请将其另存为一个文件</translation>
    </message>
    <message>
        <source>the times are read as %1; if they are plain numbers, count them from 0</source>
        <translation>时间按 %1 读取；若它们只是普通数字，请从 0 起计</translation>
    </message>
    <message>
        <source>the date %1 is read as %2, but could be %3, and the other dates do not settle that; write them with the year first, as 2024-05-01</source>
        <translation>日期 %1 被读作 %2，但也可能是 %3，其他日期无法确定是哪一种；请把年份写在前面，如 2024-05-01</translation>
    </message>
    <message>
        <source>the times are put in the order of their values, with %1 first, which is not that of the rows; if that is wrong, write them as 2024-05-01 14:05</source>
        <translation>时间按数值排序，%1 在最前，这与行的顺序不同；若不对，请写成 2024-05-01 14:05 的形式</translation>
    </message>
    <message>
        <source>the times are not all dates or numbers, so they are taken in the order of their rows, with %1 first; if that is wrong, write them as 2024-05-01</source>
        <translation>这些时间不全是日期或数字，故按行的顺序排列，%1 在最前；若不对，请写成 2024-05-01 的形式</translation>
    </message>
    <message>
        <source>row %1: %2 is not a time; write all as 14:05, all as 2024-05-01 14:05, or all as plain numbers</source>
        <translation>第 %1 行：%2 不是时间；请全部写成 14:05、2024-05-01 14:05 或纯数字中的一种</translation>
    </message>
    <message>
        <source>a SuperSting file has a remote electrode in all of its readings or in none, but this plan has both kinds; select one kind at a time</source>
        <translation>SuperSting 文件的观测要么全部、要么全不使用无穷远极，但此设计两者兼有；请每次选择一种</translation>
    </message>
    <message>
        <source>a Surfer grid has from 2 to 32767 nodes each way, and this would have %1 by %2; save it as a table</source>
        <translation>Surfer 网格每个方向须有 2 至 32767 个节点，而此网格为 %1 × %2；请保存为表格</translation>
    </message>
    <message>
        <source>the elevations of lines %1 and %2 differ by %3 m where they %4, at (%5, %6); %7 is the higher. Level them from one datum, or give a DEM</source>
        <translation>测线 %1 和 %2 在%4处（%5, %6）高程相差 %3 m；%7 较高。请统一高程基准，或提供 DEM</translation>
    </message>
    <message>
        <source>cross</source>
        <translation>相交</translation>
    </message>
    <message>
        <source>pass within %1 m</source>
        <translation>相距 %1 m 以内</translation>
    </message>
    <message>
        <source>the elevations also disagree, by less, at %1 more crossings</source>
        <translation>另有 %1 个交点的高程也不一致，但差值较小</translation>
    </message>
    <message>
        <source>%1 of the electrodes has %2 in field &quot;electrode&quot;; number the electrodes with whole numbers from 1</source>
        <translation>电极图层的%1在“electrode”字段中为 %2；请用从 1 起的整数给电极编号</translation>
    </message>
    <message>
        <source>electrode %1 occurs twice; renumber one, or name the lines in a field &quot;line&quot;</source>
        <translation>电极 %1 出现两次；请给其一重新编号，或在“line”字段中写明测线</translation>
    </message>
    <message>
        <source>electrode %1 has no geometry; place it on the map</source>
        <translation>电极 %1 没有几何图形；请把它放到地图上</translation>
    </message>
    <message>
        <source>line %1: electrode %2 lies above and below others; only electrodes on the ground are supported, not boreholes</source>
        <translation>测线 %1：电极 %2 与其他电极上下重叠；只支持地面电极，不支持井中电极</translation>
    </message>
    <message>
        <source>line %1: electrodes lie up to %2 m to the side of the line, which is much for their spacing; they are projected onto it</source>
        <translation>测线 %1：电极偏离测线达 %2 m，相对电极距而言过大；已投影到测线上</translation>
    </message>
    <message>
        <source>line %1: electrode %2 lies above or below another; only electrodes on the ground are supported, not boreholes</source>
        <translation>测线 %1：电极 %2 位于另一电极的上方或下方；只支持地面电极，不支持井中电极</translation>
    </message>
    <message>
        <source>line %1: the DEM has no data along %2 m between the electrodes; the ground is drawn straight there</source>
        <translation>测线 %1：电极之间有 %2 m 没有 DEM 数据；该处地面按直线连接</translation>
    </message>
    <message>
        <source>line %1: the DEM ends %2 m past the line; the ground beyond it is taken as level</source>
        <translation>测线 %1：DEM 止于测线以外 %2 m；其外的地面视为水平</translation>
    </message>
    <message>
        <source>the electrodes layer has no features; check its filter and selection</source>
        <translation>电极图层没有要素；请检查其过滤条件和选择</translation>
    </message>
    <message>
        <source>row %1 could not be written: %2</source>
        <translation>无法写入第 %1 行：%2</translation>
    </message>
    <message>
        <source>the %1 have Z values, which are used instead of the field &quot;%2&quot;; drop their Z to use the field</source>
        <translation>%1有 Z 值，现用它代替字段“%2”；要使用该字段，请去掉 Z 值</translation>
    </message>
    <message>
        <source>the %1 are not in metres horizontally and state no vertical unit; their elevations are taken as metres. If they are feet, set Z_UNIT</source>
        <translation>%1的水平单位不是米，且未注明高程单位；其高程按米处理。若是英尺，请设置 Z_UNIT</translation>
    </message>
    <message>
        <source>%1 m as a whole, and beyond that by %2 m RMS</source>
        <translation>整体 %1 m，此外均方根 %2 m</translation>
    </message>
    <message>
        <source>the DEM &quot;%1&quot; differs from the %2&apos; own elevations by %3</source>
        <translation>DEM“%1”与%2自带的高程相差 %3</translation>
    </message>
    <message>
        <source>KEEP_ELEVATIONS is on, but the %1 have no elevations of their own; give them Z values or an ELEVATION_FIELD, or turn it off</source>
        <translation>KEEP_ELEVATIONS 已开启，但%1没有自己的高程；请给出 Z 值或 ELEVATION_FIELD，或将其关闭</translation>
    </message>
    <message>
        <source>%1. They agree if their own are in feet, which were taken for metres; set Z_UNIT</source>
        <translation>%1。若自带高程的单位是英尺而被当作了米，二者便相符；请设置 Z_UNIT</translation>
    </message>
    <message>
        <source>%1, and its slopes by %2 m in 100. The DEM is used, and if it is the one that is wrong, readings change by about as many per cent. Check both CRSs, and if their own elevations are the better ones, turn KEEP_ELEVATIONS on</source>
        <translation>%1，坡度每 100 m 相差 %2 m。现采用 DEM；若有误的是 DEM，数据会改变大致相同的百分数。请检查两者的坐标系，若自带高程更准，请开启 KEEP_ELEVATIONS</translation>
    </message>
    <message>
        <source>%1, and its slopes by %2 m in 100. The DEM is used, and if it is the one that is wrong, readings change by about as many per cent. Check both CRSs, and if their own elevations are the better ones, leave DEM empty</source>
        <translation>%1，坡度每 100 m 相差 %2 m。现采用 DEM；若有误的是 DEM，数据会改变大致相同的百分数。请检查两者的坐标系，若自带高程更准，请将 DEM 留空</translation>
    </message>
    <message>
        <source>%1. The results have the DEM&apos;s elevations; check the datum and the CRS of both</source>
        <translation>%1。结果采用 DEM 的高程；请检查两者的高程基准和坐标系</translation>
    </message>
    <message>
        <source>the DEM replaces the %1&apos; own elevations, which differ from it by %2; if they are the better ones, turn KEEP_ELEVATIONS on</source>
        <translation>DEM 取代了%1自身的高程，两者相差：%2；若后者更可靠，请开启 KEEP_ELEVATIONS</translation>
    </message>
    <message>
        <source>the DEM was moved to meet the %1&apos; own elevations by %2</source>
        <translation>DEM 已调整以符合%1自身的高程，调整量：%2</translation>
    </message>
    <message>
        <source>%1. They agree if the DEM is in feet, which were taken for metres; set DEM_UNIT</source>
        <translation>%1。若 DEM 的单位是英尺而被当作了米，二者便相符；请设置 DEM_UNIT</translation>
    </message>
    <message>
        <source>%1 has no elevation (NULL), though others have; fill it in, or give a DEM</source>
        <translation>%1没有高程（NULL），而其他点有；请补上，或提供 DEM</translation>
    </message>
    <message>
        <source>line %1 bends away from straight by %2 % of its length; it is treated as straight, so results near the bend are unreliable</source>
        <translation>测线 %1 偏离直线达其长度的 %2 %；现按直线处理，弯曲处附近的结果不可靠</translation>
    </message>
    <message>
        <source>the %1 layer has no geometry; draw a feature in it, and save the edits</source>
        <translation>%1图层没有几何图形；请在其中绘制要素并保存编辑</translation>
    </message>
    <message>
        <source>%1 of the %2 is not one unbroken line; join its parts, or make each a feature of its own</source>
        <translation>%2的%1不是一条连续的线；请连接各部分，或使每部分成为单独的要素</translation>
    </message>
    <message>
        <source>%1 and %2 more: %3</source>
        <translation>%1 及另外 %2 个：%3</translation>
    </message>
    <message>
        <source>none of the %1 %2 can be used (%3); correct them, or choose the right layers and fields</source>
        <translation>%1 个%2都不可用（%3）；请更正，或选择正确的图层和字段</translation>
    </message>
    <message>
        <source>%1 of %2 %3 are not used (%4)</source>
        <translation>%2 个%3中有 %1 个未被使用（%4）</translation>
    </message>
    <message>
        <source>the readings have no fields &quot;b&quot; and &quot;n&quot;; they are taken as pole-pole</source>
        <translation>观测数据没有字段“b”和“n”；按二极装置处理</translation>
    </message>
    <message>
        <source>the electrodes lie on %1 lines, but the readings have no field &quot;line&quot;; add it, or select the electrodes of one line</source>
        <translation>电极分属 %1 条测线，但观测数据没有“line”字段；请添加，或只选择一条测线的电极</translation>
    </message>
    <message>
        <source>line %1: the readings have rhoa without resistance or k; it is taken to rest on the flat-ground factor of straight-line distances</source>
        <translation>测线 %1：数据只有 rhoa，没有 resistance 或 k；假定其依据的是按直线距离计算的水平地面装置系数</translation>
    </message>
    <message>
        <source>line %1: the readings have rhoa without resistance or k; it is taken to rest on the flat-ground factor of distances measured horizontally</source>
        <translation>测线 %1：数据只有 rhoa，没有 resistance 或 k；假定其依据的是按水平距离计算的水平地面装置系数</translation>
    </message>
    <message>
        <source>line %1: the readings have rhoa without resistance or k; it is taken to rest on the flat-ground factor of distances along the ground</source>
        <translation>测线 %1：数据只有 rhoa，没有 resistance 或 k；假定其依据的是按沿地面距离计算的水平地面装置系数</translation>
    </message>
    <message>
        <source>the readings have neither a field &quot;resistance&quot; nor &quot;rhoa&quot;; their fields are: %1. Add or rename one</source>
        <translation>观测数据既没有“resistance”字段也没有“rhoa”字段；其字段有：%1。请添加或重命名</translation>
    </message>
    <message>
        <source>the readings lie on %1 lines, but the electrodes have no field &quot;line&quot;; add it, or select the readings of one line</source>
        <translation>观测数据分属 %1 条测线，但电极没有“line”字段；请添加，或只选择一条测线的数据</translation>
    </message>
    <message>
        <source>line %1: its electrodes cover an area, and this needs lines. Invert an area in 3D with invertvolume, or correct it for terrain with METHOD &quot;3D from the DEM&quot;. If these are separate lines, name each in the field &quot;line&quot;</source>
        <translation>测线 %1：其电极为面积性布置，而此算法需要测线。请用 invertvolume 做三维反演，或将 METHOD 设为基于 DEM 的三维方法做地形改正。若这是多条测线，请在“line”字段中分别命名</translation>
    </message>
    <message>
        <source>line %1 was not surveyed at %2; leave TIME empty</source>
        <translation>测线 %1 没有 %2 的观测；请将 TIME 留空</translation>
    </message>
    <message>
        <source>line %1 was surveyed at %2 times, and only the readings of %3 are taken; set TIME for the others</source>
        <translation>测线 %1 有 %2 期观测，现只取 %3 的数据；其他各期请设置 TIME</translation>
    </message>
    <message>
        <source>TIME is &quot;%1&quot;, which is not one of the times of line %2: %3</source>
        <translation>TIME 为“%1”，不是测线 %2 的观测时间之一：%3</translation>
    </message>
    <message>
        <source>line %1: %2 of %3 IP decays are not smooth or change sign. They get ip_valid false, and their resistances stay in use; BAD_DECAYS changes this</source>
        <translation>测线 %1：%3 条激电衰减曲线中有 %2 条不光滑或变号。其 ip_valid 设为假，电阻仍被使用；可用 BAD_DECAYS 更改</translation>
    </message>
    <message>
        <source>line %1: %2 of %3 IP decays are not smooth or change sign, and their readings are flagged; BAD_DECAYS changes this</source>
        <translation>测线 %1：%3 条激电衰减曲线中有 %2 条不光滑或变号，相应数据已被标记；可用 BAD_DECAYS 更改</translation>
    </message>
    <message>
        <source>line %1 has no electrode %2, which BAD_ELECTRODES names</source>
        <translation>测线 %1 没有 BAD_ELECTRODES 所列的电极 %2</translation>
    </message>
    <message>
        <source>line %1: most readings of electrode %2 fail, so all of them are flagged</source>
        <translation>测线 %1：电极 %2 的多数数据不合格，故全部标记</translation>
    </message>
    <message>
        <source>line %1 has too few reciprocal pairs for an error model; its repeats are used, which understate the error</source>
        <translation>测线 %1 的互易对太少，无法建立误差模型；现采用其重复观测，这会低估误差</translation>
    </message>
    <message>
        <source>line %1 has too few reciprocal pairs for an error model; readings without an error get RELATIVE_ERROR, or their stacking error if that is larger</source>
        <translation>测线 %1 的互易对太少，无法建立误差模型；没有误差的数据取 RELATIVE_ERROR，若其叠加误差更大则取叠加误差</translation>
    </message>
    <message>
        <source>line %1: %2 reciprocal pairs and %3 repeats; %4 of %5 readings are flagged</source>
        <translation>测线 %1：%2 个互易对，%3 个重复观测；%5 个数据中有 %4 个被标记</translation>
    </message>
    <message>
        <source>RASTER could not be read; choose a GeoTIFF</source>
        <translation>无法读取 RASTER；请选择 GeoTIFF</translation>
    </message>
    <message>
        <source>BAND is %1, but the raster has %2; lower it</source>
        <translation>BAND 为 %1，但栅格只有 %2 个波段；请减小</translation>
    </message>
    <message>
        <source>values of text</source>
        <translation>个文本值</translation>
    </message>
    <message>
        <source>clip the raster, or choose one BAND</source>
        <translation>请裁剪栅格，或只选一个 BAND</translation>
    </message>
    <message>
        <source>RASTER could not be read: %1</source>
        <translation>无法读取 RASTER：%1</translation>
    </message>
    <message>
        <source>the raster is rotated; warp it so that north is up</source>
        <translation>栅格是旋转的；请重投影为正北朝上</translation>
    </message>
    <message>
        <source>the grid&apos;s x is the easting along the line, and its y the elevation</source>
        <translation>网格的 x 是沿测线的东坐标，y 是高程</translation>
    </message>
    <message>
        <source>the grid&apos;s x is the northing along the line, and its y the elevation</source>
        <translation>网格的 x 是沿测线的北坐标，y 是高程</translation>
    </message>
    <message>
        <source>%1 is in %2</source>
        <translation>%1 位于 %2</translation>
    </message>
    <message>
        <source>there are no values to write; choose another FIELD or BAND, or lower MIN_CONFIDENCE</source>
        <translation>没有可写出的值；请另选 FIELD 或 BAND，或降低 MIN_CONFIDENCE</translation>
    </message>
    <message>
        <source>the table has %1 rows</source>
        <translation>表有 %1 行</translation>
    </message>
    <message>
        <source>band %1 is %2</source>
        <translation>波段 %1 为 %2</translation>
    </message>
    <message>
        <source>the file&apos;s x and y are in %1</source>
        <translation>文件的 x、y 采用 %1</translation>
    </message>
    <message>
        <source>%1 cell(s) without a value, or below MIN_CONFIDENCE, are left out</source>
        <translation>%1 个没有值或低于 MIN_CONFIDENCE 的单元已略去</translation>
    </message>
    <message>
        <source>give either the cells as INPUT, or a RASTER, but not both</source>
        <translation>请以 INPUT 给出单元，或给出 RASTER，但不要同时给出</translation>
    </message>
    <message>
        <source>a raster keeps its own coordinates, so TARGET_CRS is not used</source>
        <translation>栅格保持自身坐标，因此未使用 TARGET_CRS</translation>
    </message>
    <message>
        <source>the cells are of several times; select those of one, or give their section as RASTER</source>
        <translation>单元属于多个时间；请只选择一个时间的单元，或以 RASTER 给出其断面</translation>
    </message>
    <message>
        <source>a grid cannot hold a volume; give its slices as RASTER, or end the file&apos;s name with .xyz</source>
        <translation>网格无法容纳三维体；请以 RASTER 给出其切片，或使文件名以 .xyz 结尾</translation>
    </message>
    <message>
        <source>RES2DINV&apos;s general array has no place for remote electrode %1 beside the line, so it is written as at infinity; the unified format keeps it</source>
        <translation>RES2DINV 的通用装置无法表示测线旁侧的无穷远极 %1，故按无穷远写出；统一格式可保留它</translation>
    </message>
    <message>
        <source>%1 reading(s) have no %2, and are written with %3</source>
        <translation>%1 个数据没有 %2，写为 %3</translation>
    </message>
    <message>
        <source>the file&apos;s x and y are metres from (%1, %2) in %3</source>
        <translation>文件的 x、y 是自 %3 中 (%1, %2) 起算的米数</translation>
    </message>
    <message>
        <source>the readings have ip_error but no error, and RES2DINV needs both; 3 % is written. Run Check readings first for better ones</source>
        <translation>数据有 ip_error 而没有 error，RES2DINV 两者都需要；现写为 3 %。先运行“检查观测数据”可得到更好的误差</translation>
    </message>
    <message>
        <source>the readings have no ip_error, and RES2DINV needs one beside the error; 5 % of each IP value plus %1 is written</source>
        <translation>数据没有 ip_error，而 RES2DINV 需要它与 error 并列；现写为各激电值的 5 % 加 %1</translation>
    </message>
    <message>
        <source>the readings have no field &quot;rhoa_corrected&quot;; run &quot;Correct resistivity for terrain&quot; first, or export the raw values</source>
        <translation>观测数据没有“rhoa_corrected”字段；请先做电阻率地形改正，或导出原始值</translation>
    </message>
    <message>
        <source>%1 is valid but has NULL in &quot;rhoa_corrected&quot;; correct for terrain again</source>
        <translation>%1有效，但“rhoa_corrected”为 NULL；请重新做地形改正</translation>
    </message>
    <message>
        <source>the relief beside the line can only be removed from a line on a DEM; give a DEM, or choose other VALUES</source>
        <translation>只有在 DEM 上的测线才能去除旁侧起伏的影响；请提供 DEM，或另选 VALUES</translation>
    </message>
    <message>
        <source>%1 reading(s) are written as measured, because the terrain all but cancels them</source>
        <translation>%1 个数据几乎被地形抵消，按实测值写出</translation>
    </message>
    <message>
        <source>line %1: its electrodes cover an area, and a RES2DINV file holds a line. Set FORMAT to unified, or invert it in 3D with invertvolume</source>
        <translation>测线 %1：其电极为面积性布置，而 RES2DINV 文件只能容纳测线。请将 FORMAT 设为统一格式，或用 invertvolume 做三维反演</translation>
    </message>
    <message>
        <source>a RES2DINV file holds the resistances but not k, which here is not that of the electrodes&apos; places; apparent resistivities computed from it will differ</source>
        <translation>RES2DINV 文件含电阻而不含 k，此处的 k 与电极位置不符；由该文件算得的视电阻率会有所不同</translation>
    </message>
    <message>
        <source>the raw values are exported, with topography; set VALUES for the corrected ones</source>
        <translation>导出的是原始值及地形；要导出改正值，请设置 VALUES</translation>
    </message>
    <message>
        <source>the errors are not written to a RES2DINV file unless RES2DINV_ERRORS is on; the unified format keeps them</source>
        <translation>除非开启 RES2DINV_ERRORS，误差不写入 RES2DINV 文件；统一格式会保留误差</translation>
    </message>
    <message>
        <source>%1 reading(s) with ip_valid false are written with their IP; check them with BAD_DECAYS set to the reading to leave them out</source>
        <translation>%1 个 ip_valid 为假的数据连同其激电值一并写出；要排除它们，请在检查时将 BAD_DECAYS 设为整个数据</translation>
    </message>
    <message>
        <source>the file&apos;s global coordinates are in %1</source>
        <translation>文件的全局坐标采用 %1</translation>
    </message>
    <message>
        <source>SOURCE_CRS is not set, so longitude and latitude are taken as WGS 84</source>
        <translation>未设置 SOURCE_CRS，经纬度按 WGS 84 处理</translation>
    </message>
    <message>
        <source>SOURCE_CRS is not set, so x and y are taken as local metres, with no place on the map</source>
        <translation>未设置 SOURCE_CRS，x、y 按局部米制坐标处理，在地图上没有位置</translation>
    </message>
    <message>
        <source>the route is %1 m long, and the line runs %2 m past its end; it is continued straight on</source>
        <translation>路线长 %1 m，测线超出其终点 %2 m；已沿直线延长</translation>
    </message>
    <message>
        <source>the route layer has %1 lines; select the one for this file, and tick &quot;Selected features only&quot;</source>
        <translation>路线图层有 %1 条线；请选中此文件对应的那条，并勾选“仅选中的要素”</translation>
    </message>
    <message>
        <source>the table has %1 lines but no map coordinates, and one ROUTE places one line; import each line on its own</source>
        <translation>表中有 %1 条测线但没有地图坐标，而一条 ROUTE 只能定位一条测线；请逐条导入</translation>
    </message>
    <message>
        <source>the table has %1 lines but no map coordinates, so all lie on y = 0</source>
        <translation>表中有 %1 条测线但没有地图坐标，因此都位于 y = 0</translation>
    </message>
    <message>
        <source>the table has distances and no map coordinates, so SOURCE_CRS is not used; give a ROUTE to place it</source>
        <translation>表中只有距离而没有地图坐标，因此未使用 SOURCE_CRS；请提供 ROUTE 来定位</translation>
    </message>
    <message>
        <source>the table has map coordinates, so ROUTE is not used; if its columns are distance, elevation and value, set DISTANCE_COLUMN and Z_COLUMN</source>
        <translation>表中有地图坐标，因此未使用 ROUTE；若各列是距离、高程和数值，请设置 DISTANCE_COLUMN 和 Z_COLUMN</translation>
    </message>
    <message>
        <source>run &quot;Reduce SP or MALM readings&quot; (reducesp) before any other step</source>
        <translation>请在其他任何步骤之前运行“整理自然电位或充电法读数”（reducesp）</translation>
    </message>
    <message>
        <source>the base readings in %1 show a drift of %2, or a change of current; %3</source>
        <translation>%1的基点读数显示漂移为 %2，或电流发生了变化；%3</translation>
    </message>
    <message>
        <source>the base readings in %1 show a drift of %2; %3</source>
        <translation>%1的基点读数显示漂移为 %2；%3</translation>
    </message>
    <message>
        <source>the values are differences between pairs of stations; %1</source>
        <translation>这些值是成对测点之间的电位差；%1</translation>
    </message>
    <message>
        <source>the values were read against more than one reference; %1</source>
        <translation>这些值是相对于不止一个参考点读取的；%1</translation>
    </message>
    <message>
        <source>read %1 stations: %2</source>
        <translation>已读取 %1 个测点：%2</translation>
    </message>
    <message>
        <source>the DEM&apos;s elevations take the place of the table&apos;s own, which are kept as z_file</source>
        <translation>DEM 的高程取代了表中的高程，后者保留为 z_file</translation>
    </message>
    <message>
        <source>%1 station(s) lack a value or a position; they are kept but marked not valid</source>
        <translation>%1 个测点缺少数值或位置；予以保留，但标为无效</translation>
    </message>
    <message>
        <source>%1 station(s) lack an elevation; fill it in, or use a DEM</source>
        <translation>%1 个测点缺少高程；请补上，或使用 DEM</translation>
    </message>
    <message>
        <source>its name says that it runs from %1 to %2, but it is placed the other way. If the name is right, reverse its points, or draw its route</source>
        <translation>其名称表明走向为 %1 至 %2，但定位方向相反。若名称正确，请反转其点序，或绘制其路线</translation>
    </message>
    <message>
        <source>the electrode file is %1</source>
        <translation>电极文件为 %1</translation>
    </message>
    <message>
        <source>%1 with %2: %3</source>
        <translation>%1 与 %2：%3</translation>
    </message>
    <message>
        <source>ROUTES, an electrode file beside each, or a list of their ends</source>
        <translation>ROUTES、各文件旁的电极文件或端点列表</translation>
    </message>
    <message>
        <source>lines %1 lie on top of one another. Unless they were measured so, place them with %2. If they are one line at several times, set REPEATS; if they are rolled along, give Merge surveys their OFFSETS</source>
        <translation>测线 %1 相互重叠。除非实测如此，请用 %2 定位。若是同一测线的多期观测，请设置 REPEATS；若是滚动测量，请在合并测量时给出其 OFFSETS</translation>
    </message>
    <message>
        <source>nothing places line(s) %1, so unlike the others they lie on y = 0; give %2</source>
        <translation>测线 %1 无从定位，与其他测线不同，它们位于 y = 0；请提供%2</translation>
    </message>
    <message>
        <source>line(s) %1 have no elevations, so unlike the others they lie at 0 m; give a DEM</source>
        <translation>测线 %1 没有高程，与其他测线不同，它们位于 0 m；请提供 DEM</translation>
    </message>
    <message>
        <source>line(s) %1 have no place on the map, while the others have; give each a route of its name or an electrode file, set SOURCE_CRS if they have map coordinates, or leave them out</source>
        <translation>测线 %1 没有地图位置，而其他测线有；请各给一条同名路线或一个电极文件，若有地图坐标请设置 SOURCE_CRS，或不导入它们</translation>
    </message>
    <message>
        <source>in all, %1 line(s) have %2 readings and %3 electrodes</source>
        <translation>共 %1 条测线，%2 个数据，%3 个电极</translation>
    </message>
    <message>
        <source>line(s) %1 have no elevations, so unlike the others they lie at 0 m; give later steps a DEM</source>
        <translation>测线 %1 没有高程，与其他测线不同，它们位于 0 m；请在后续步骤中提供 DEM</translation>
    </message>
    <message>
        <source>ELEVATION_FILE describes one line, but the surveys do not join into one; check OFFSETS</source>
        <translation>ELEVATION_FILE 描述的是一条测线，但各次测量未连成一条；请检查 OFFSETS</translation>
    </message>
    <message>
        <source>lines %1 are joined as the area %2, whose %3 electrodes are numbered anew; %4 more stood at the same places</source>
        <translation>测线 %1 已合并为测区 %2，其 %3 个电极已重新编号；另有 %4 个位于相同位置</translation>
    </message>
    <message>
        <source>lines %1 are joined as line %2, whose %3 electrodes are numbered anew; %4 more stood at the same places</source>
        <translation>测线 %1 已合并为测线 %2，其 %3 个电极已重新编号；另有 %4 个位于相同位置</translation>
    </message>
    <message>
        <source>line(s) %1 share no electrode with another, and stay apart; if they should, check their places, or raise TOLERANCE</source>
        <translation>测线 %1 与其他测线没有共用电极，保持独立；若应相连，请检查其位置，或增大 TOLERANCE</translation>
    </message>
    <message>
        <source>ELEVATION_FILE describes a joined line; set JOIN to join by position</source>
        <translation>ELEVATION_FILE 描述的是合并后的测线；请将 JOIN 设为按位置合并</translation>
    </message>
    <message>
        <source>the lines are moved but kept apart; to make one line of them, set JOIN to join by position</source>
        <translation>各测线已移动但保持独立；要连成一条，请将 JOIN 设为按位置合并</translation>
    </message>
    <message>
        <source>line %1 of layer %2 has the name of an earlier line, and is now %3</source>
        <translation>图层 %2 的测线 %1 与前面的测线同名，现改为 %3</translation>
    </message>
    <message>
        <source>layer %1 of ELECTRODE_LAYERS has no line %2, which layer %1 of INPUTS has; give both lists in the same order</source>
        <translation>ELECTRODE_LAYERS 的第 %1 个图层没有测线 %2，而 INPUTS 的第 %1 个图层有；请按相同顺序给出两个列表</translation>
    </message>
    <message>
        <source>INPUTS has %1 layer(s) and ELECTRODE_LAYERS %2; give the electrodes of each readings layer, in the same order, or one layer for all</source>
        <translation>INPUTS 有 %1 个图层，ELECTRODE_LAYERS 有 %2 个；请按相同顺序给出每个数据图层的电极，或只给一个共用图层</translation>
    </message>
    <message>
        <source>it has no CRS, while the first has one; assign the CRS that is missing, or import that survey along a ROUTE</source>
        <translation>它没有坐标系，而第一个有；请指定缺少的坐标系，或沿 ROUTE 导入该测量</translation>
    </message>
    <message>
        <source>it has a CRS, while the first has none; assign the CRS that is missing, or import that survey along a ROUTE</source>
        <translation>它有坐标系，而第一个没有；请指定缺少的坐标系，或沿 ROUTE 导入该测量</translation>
    </message>
    <message>
        <source>TIMES has %1 times for %2 files; give one for each, in their order</source>
        <translation>TIMES 有 %1 个时间，而文件有 %2 个；请按顺序各给一个</translation>
    </message>
    <message>
        <source>TIMES: %1</source>
        <translation>TIMES：%1</translation>
    </message>
    <message>
        <source>TIMES holds &quot;%1&quot;, which is not a time; write it as 2024-05-01 or 2024-05-01 14:05</source>
        <translation>TIMES 含有“%1”，不是时间；请写成 2024-05-01 或 2024-05-01 14:05</translation>
    </message>
    <message>
        <source>%1 is named like a repeat of %2, but its values have another pattern, so it stays a line of its own; REPEATS overrides this</source>
        <translation>%1 的名称像是 %2 的重复观测，但数值形态不同，故仍作为单独的测线；可用 REPEATS 更改</translation>
    </message>
    <message>
        <source>the files do not each have a date of their own, so the field time counts them in their order; TIMES gives them dates</source>
        <translation>各文件并非都有各自的日期，因此 time 字段按顺序计数；可用 TIMES 给出日期</translation>
    </message>
    <message>
        <source>most electrodes of %1 are not those of %2, so they cannot be one line; place both alike, or change REPEATS</source>
        <translation>%1 的多数电极与 %2 不同，不可能是同一测线；请以相同方式定位，或更改 REPEATS</translation>
    </message>
    <message>
        <source>the date of %1 is read as %2, but could be %3; TIMES settles this</source>
        <translation>%1 的日期读作 %2，但也可能是 %3；可用 TIMES 确定</translation>
    </message>
    <message>
        <source>these are read as repeated surveys of line %1: %2. REPEATS overrides this</source>
        <translation>以下文件按测线 %1 的重复观测读取：%2。可用 REPEATS 更改</translation>
    </message>
    <message>
        <source>POINTS has %1 points for %2 soundings, and none has the name of one, such as &quot;%3&quot;; name each point after its sounding, or give one for each in their order</source>
        <translation>POINTS 有 %1 个点，测深点有 %2 个，且没有点与测深点同名，如“%3”；请以测深点命名各点，或按顺序各给一个</translation>
    </message>
    <message>
        <source>no point has the name of a sounding, so they are matched by their order</source>
        <translation>没有点与测深点同名，故按顺序对应</translation>
    </message>
    <message>
        <source>no point of POINTS is named after sounding %1; add or rename one</source>
        <translation>POINTS 中没有以测深点 %1 命名的点；请添加或改名</translation>
    </message>
    <message>
        <source>several points of POINTS are named &quot;%1&quot;; rename or remove the others</source>
        <translation>POINTS 中有多个点名为“%1”；请改名或删除多余的点</translation>
    </message>
    <message>
        <source>the soundings are matched to POINTS by the field &quot;%1&quot;</source>
        <translation>测深点按字段“%1”与 POINTS 对应</translation>
    </message>
    <message>
        <source>the point of sounding %1 has no geometry; place it on the map</source>
        <translation>测深点 %1 的点没有几何图形；请把它放到地图上</translation>
    </message>
    <message>
        <source>sounding %1 has no coordinates, though others have; fill them in, or give POINTS</source>
        <translation>测深点 %1 没有坐标，而其他测深点有；请补上，或提供 POINTS</translation>
    </message>
    <message>
        <source>the soundings&apos; names are taken as their distances along the route, in metres; SOUNDING_SPACING overrides this</source>
        <translation>测深点的名称视为沿路线的距离（米）；可用 SOUNDING_SPACING 更改</translation>
    </message>
    <message>
        <source>the %1 soundings have no distances, so they are set %2 m apart from the route&apos;s start to its end; give SOUNDING_SPACING, POINTS or a column &quot;distance&quot;</source>
        <translation>%1 个测深点没有距离，故从路线起点到终点按间距 %2 m 布置；请提供 SOUNDING_SPACING、POINTS 或“distance”列</translation>
    </message>
    <message>
        <source>nothing places the %1 soundings, so all lie at one point and make no section; give POINTS, a route or SOUNDING_SPACING</source>
        <translation>%1 个测深点无从定位，都位于同一点，不构成断面；请提供 POINTS、路线或 SOUNDING_SPACING</translation>
    </message>
    <message>
        <source>the sounding&apos;s centre is put at the middle of the route; ROUTE_START or POINTS puts it elsewhere</source>
        <translation>测深点中心置于路线中点；可用 ROUTE_START 或 POINTS 另行指定</translation>
    </message>
    <message>
        <source>the first sounding&apos;s centre is %1 m along the route; ROUTE_START moves it</source>
        <translation>第一个测深点的中心位于沿路线 %1 m 处；可用 ROUTE_START 移动</translation>
    </message>
    <message>
        <source>the spreads are laid along the line of the soundings; AZIMUTH turns them</source>
        <translation>装置沿测深点连线布置；可用 AZIMUTH 改变方向</translation>
    </message>
    <message>
        <source>the spreads are laid from west to east; AZIMUTH turns them</source>
        <translation>装置自西向东布置；可用 AZIMUTH 改变方向</translation>
    </message>
    <message>
        <source>the route bends by %1 m under sounding %2, whose spread is laid straight</source>
        <translation>路线在测深点 %2 处弯曲 %1 m，其装置按直线布置</translation>
    </message>
    <message>
        <source>the spread of sounding %1</source>
        <translation>测深点 %1 的装置</translation>
    </message>
    <message>
        <source>there are no soundings, so POINTS is not used</source>
        <translation>没有测深数据，因此未使用 POINTS</translation>
    </message>
    <message>
        <source>OFFSETS has %1 numbers for %2 lines; give one for each, in their order, such as 0, 240</source>
        <translation>OFFSETS 有 %1 个数，而测线有 %2 条；请按顺序各给一个，如 0, 240</translation>
    </message>
    <message>
        <source>line %1 covers an area, which has no direction to be moved along; give it the offset 0</source>
        <translation>测线 %1 为面积性布置，没有可供平移的方向；请将其偏移设为 0</translation>
    </message>
    <message>
        <source>line %1 is moved %2 m along its course</source>
        <translation>测线 %1 已沿其走向平移 %2 m</translation>
    </message>
    <message>
        <source>line %1 keeps its elevations as it is moved. If they came from a DEM, import it with ROUTE_START instead</source>
        <translation>测线 %1 平移时保持原高程。若高程来自 DEM，请改用 ROUTE_START 导入</translation>
    </message>
    <message>
        <source>it must hold elevations, by distance or by electrode, and no map coordinates</source>
        <translation>它必须是按距离或按电极给出的高程，且不含地图坐标</translation>
    </message>
    <message>
        <source>the elevation table takes the place of the line&apos;s own elevations</source>
        <translation>高程表取代了测线自身的高程</translation>
    </message>
    <message>
        <source>the elevation table makes the joined line %1 m long, and not %2 m; check SCALE in the import, and OFFSETS</source>
        <translation>按高程表，合并后的测线长 %1 m，而不是 %2 m；请检查导入时的 SCALE 以及 OFFSETS</translation>
    </message>
    <message>
        <source>the joined line takes its elevations from %1</source>
        <translation>合并后测线的高程取自 %1</translation>
    </message>
    <message>
        <source>line %1 lies wholly on the line before it. If the instrument began again from 0, give its true start in OFFSETS</source>
        <translation>测线 %1 完全位于前一条测线上。若仪器重新从 0 起算，请在 OFFSETS 中给出其实际起点</translation>
    </message>
    <message>
        <source>line %1 would agree within %2 % if it were moved on by %3 m</source>
        <translation>若再平移 %3 m，测线 %1 的差异将在 %2 % 以内</translation>
    </message>
    <message>
        <source>line %1: the electrodes that it shares differ by up to %2 m in elevation from the earlier ones, which are kept; give the whole line&apos;s as ELEVATION_FILE</source>
        <translation>测线 %1：共用电极的高程与先前的相差达 %2 m，现保留先前的高程；请以 ELEVATION_FILE 给出整条测线的高程</translation>
    </message>
    <message>
        <source>line %1: the overlap repeats %2 earlier reading(s). They differ by a median of %3 %, and are typically %4 times the earlier ones</source>
        <translation>测线 %1：重叠段重复了先前的 %2 个数据。差异中位数为 %3 %，通常是先前值的 %4 倍</translation>
    </message>
    <message>
        <source>%1; check OFFSETS, the spacing and the direction of each spread</source>
        <translation>%1；请检查 OFFSETS、电极距和各排列的方向</translation>
    </message>
    <message>
        <source>line %1 repeats no earlier reading, so its overlap cannot be compared</source>
        <translation>测线 %1 没有重复先前的数据，无法比较其重叠段</translation>
    </message>
    <message>
        <source>the spreads of line %1 are one survey, so all get the time %2; source_time keeps their own</source>
        <translation>测线 %1 的各排列属于同一次测量，时间统一为 %2；各自的时间保留在 source_time 中</translation>
    </message>
    <message>
        <source>an electrode file does not place soundings, and is not used; give POINTS or a route</source>
        <translation>电极文件不能定位测深点，未被使用；请提供 POINTS 或路线</translation>
    </message>
    <message>
        <source>read %1 readings and %2 electrodes over an area; the format is %3</source>
        <translation>读入面积测量的 %1 个数据和 %2 个电极；格式为 %3</translation>
    </message>
    <message>
        <source>read %1 readings and %2 electrodes; the format is %3</source>
        <translation>读入 %1 个数据和 %2 个电极；格式为 %3</translation>
    </message>
    <message>
        <source>there are no elevations other than 0; give a DEM or an ELECTRODE_FILE unless the ground is flat</source>
        <translation>高程全部为 0；除非地面平坦，请提供 DEM 或 ELECTRODE_FILE</translation>
    </message>
    <message>
        <source>the route bends by %1 m, but a grid stays straight: its x axis runs from end to end</source>
        <translation>路线弯曲 %1 m，但网格保持平直：其 x 轴沿两端点连线</translation>
    </message>
    <message>
        <source>the grid lies far from its origin, so its corner is put at the start of the route; if x and y are map coordinates, set SOURCE_CRS instead</source>
        <translation>网格远离其原点，故将其角点置于路线起点；若 x、y 是地图坐标，请改为设置 SOURCE_CRS</translation>
    </message>
    <message>
        <source>the grid&apos;s (%1, %2) is at the start of the route, with x along it and y to its left</source>
        <translation>网格的 (%1, %2) 位于路线起点，x 沿路线，y 指向左侧</translation>
    </message>
    <message>
        <source>the grid&apos;s x and y are taken as horizontal; if they were taped along the ground, its spacing is about %1 % too wide. Give the surveyed places as ELECTRODE_FILE</source>
        <translation>网格的 x、y 视为水平距离；若是沿地面量取的，其间距约偏大 %1 %。请以 ELECTRODE_FILE 给出实测位置</translation>
    </message>
    <message>
        <source>line %1: the first electrode</source>
        <translation>测线 %1：第一个电极</translation>
    </message>
    <message>
        <source>the file&apos;s distances are laid along the DEM&apos;s ground: its %1 m span %2 m on the map. If they are horizontal, set DISTANCES</source>
        <translation>文件的距离沿 DEM 地面布设：其 %1 m 在地图上为 %2 m。若是水平距离，请设置 DISTANCES</translation>
    </message>
    <message>
        <source>the DEM&apos;s elevations take the place of the file&apos;s own; leave DEM empty to keep those</source>
        <translation>DEM 的高程取代了文件自带的高程；要保留后者，请将 DEM 留空</translation>
    </message>
    <message>
        <source>the file&apos;s global coordinates give way to %1</source>
        <translation>文件的全局坐标被%1取代</translation>
    </message>
    <message>
        <source>SCALE cannot apply to map coordinates; leave it at 1</source>
        <translation>SCALE 不能用于地图坐标；请保持为 1</translation>
    </message>
    <message>
        <source>the file has no map coordinates, so SOURCE_CRS is not used; give a ROUTE or an ELECTRODE_FILE to place it</source>
        <translation>文件没有地图坐标，因此未使用 SOURCE_CRS；请提供 ROUTE 或 ELECTRODE_FILE 来定位</translation>
    </message>
    <message>
        <source>the GPS track gives way to the route</source>
        <translation>GPS 轨迹被路线取代</translation>
    </message>
    <message>
        <source>the electrodes have map coordinates, so ROUTE is not used</source>
        <translation>电极有地图坐标，因此未使用 ROUTE</translation>
    </message>
    <message>
        <source>nothing places the line on the map, so it lies outside the DEM &quot;%1&quot;; give it a route or an electrode file, or leave DEM empty</source>
        <translation>测线在地图上无从定位，因而位于 DEM“%1”之外；请提供路线或电极文件，或将 DEM 留空</translation>
    </message>
    <message>
        <source>%1 lists %2, which is not in its folder; put it there, or correct the list</source>
        <translation>%1 列出的 %2 不在其文件夹中；请放入该文件，或更正列表</translation>
    </message>
    <message>
        <source>%1 lists %2 files; the distance 0 of each is at the first point of its row</source>
        <translation>%1 列出 %2 个文件；各文件的距离 0 位于所在行的第一个点</translation>
    </message>
    <message>
        <source>a file that is named like the electrodes of %1 is not used. %2</source>
        <translation>有文件的名称像是 %1 的电极文件，但未被使用。%2</translation>
    </message>
    <message>
        <source>%1 takes its electrodes from %2, so %3 is not used; put their columns in one table to use both</source>
        <translation>%1 的电极取自 %2，因此未使用 %3；要同时使用，请把各列并入一张表</translation>
    </message>
    <message>
        <source>routes</source>
        <translation>路线</translation>
    </message>
    <message>
        <source>no field of ROUTES holds the name of a file, such as &quot;%1&quot;; name each route after its file, in a field &quot;line&quot;</source>
        <translation>ROUTES 没有字段含文件名，如“%1”；请在“line”字段中以文件名命名各路线</translation>
    </message>
    <message>
        <source>several routes are named &quot;%1&quot;; join them into one line, or rename the others</source>
        <translation>有多条路线名为“%1”；请连成一条，或给其他路线改名</translation>
    </message>
    <message>
        <source>no file is named after the route(s) &quot;%1&quot;</source>
        <translation>没有文件以路线“%1”命名</translation>
    </message>
    <message>
        <source>FILES holds only electrode files; choose the files of readings</source>
        <translation>FILES 中只有电极文件；请选择观测数据文件</translation>
    </message>
    <message>
        <source>several files are named %1, so %2 is line %3</source>
        <translation>有多个文件名为 %1，因此 %2 为测线 %3</translation>
    </message>
    <message>
        <source>The layer &quot;%1&quot; cannot be changed. Save a copy as a GeoPackage, and work on that.</source>
        <translation>图层“%1”无法修改。请另存为 GeoPackage 副本后再操作。</translation>
    </message>
    <message>
        <source>The layer &quot;%1&quot; could not be changed. %2</source>
        <translation>未能修改图层“%1”。%2</translation>
    </message>
    <message>
        <source>A boundary needs two points, and a body three.</source>
        <translation>界线需要两个点，地质体需要三个点。</translation>
    </message>
    <message>
        <source>the settings put the remote electrode %1 at (%2, %3) m</source>
        <translation>文件的设置将无穷远极 %1 置于 (%2, %3) m</translation>
    </message>
    <message>
        <source>the ground&apos;s equations cannot be solved; lessen the contrast between the resistivities</source>
        <translation>无法求解大地的方程；请减小电阻率之间的反差</translation>
    </message>
    <message>
        <source>the 3D terrain of %1 electrodes</source>
        <translation>%1 个电极的三维地形</translation>
    </message>
    <message>
        <source>split the survey into smaller parts, or raise the memory limit</source>
        <translation>请把测区分成较小的几块，或提高内存上限</translation>
    </message>
    <message>
        <source>the distances between electrodes range from %1 to %2 m, which is too wide to model; check their positions, and leave far electrodes at infinity</source>
        <translation>电极间距从 %1 到 %2 m，跨度过大，无法模拟；请检查其位置，并把远处电极置于无穷远</translation>
    </message>
    <message>
        <source>surveyed elevations</source>
        <translation>实测高程</translation>
    </message>
    <message>
        <source>grid them into a DEM, and use that alone</source>
        <translation>请把它们网格化为 DEM，并只使用该 DEM</translation>
    </message>
    <message>
        <source>the DEM has no data at the survey; check its extent and both CRSs</source>
        <translation>DEM 在测区没有数据；请检查其范围和两者的坐标系</translation>
    </message>
    <message>
        <source>the model fits the readings to their errors</source>
        <translation>模型已在误差范围内拟合观测数据</translation>
    </message>
    <message>
        <source>the starting model already fits the readings within their errors</source>
        <translation>初始模型已在误差范围内拟合观测数据</translation>
    </message>
    <message>
        <source>the model no longer changes with the given regularisation</source>
        <translation>在给定的正则化下模型不再变化</translation>
    </message>
    <message>
        <source>no plausibly smooth model fits the readings better</source>
        <translation>没有更好拟合数据且足够光滑的模型</translation>
    </message>
    <message>
        <source>it reached the limit on iterations</source>
        <translation>达到了迭代次数上限</translation>
    </message>
    <message>
        <source>the smoothing is too weak to fix the model; raise the regularisation or the errors</source>
        <translation>光滑约束太弱，无法确定模型；请增大正则化系数或误差</translation>
    </message>
    <message>
        <source>body %1 runs from %2 to %3 m; give the lesser distance first</source>
        <translation>地质体 %1 的范围为 %2 至 %3 m；请先给较小的距离</translation>
    </message>
    <message>
        <source>body %1 has its top at %2 m and its bottom at %3 m; give depths below the ground, positive downwards, the top first</source>
        <translation>地质体 %1 顶深 %2 m、底深 %3 m；请给地面以下的深度，向下为正，顶深在前</translation>
    </message>
    <message>
        <source>body %1 has a resistivity of %2 Ωm; give one above 0</source>
        <translation>地质体 %1 的电阻率为 %2 Ωm；应大于 0</translation>
    </message>
    <message>
        <source>body %1 has a chargeability of %2 mV/V; give one from 0 to below 1000</source>
        <translation>地质体 %1 的极化率为 %2 mV/V；应不小于 0 且小于 1000</translation>
    </message>
    <message>
        <source>the background resistivity is %1 Ωm; give one above 0</source>
        <translation>背景电阻率为 %1 Ωm；应大于 0</translation>
    </message>
    <message>
        <source>the background chargeability is %1 mV/V; give one from 0 to below 1000</source>
        <translation>背景极化率为 %1 mV/V；应不小于 0 且小于 1000</translation>
    </message>
    <message>
        <source>the noise is %1; give a fraction from 0 to 1, such as 0.02 for 2 %</source>
        <translation>噪声为 %1；请给 0 至 1 的小数，如 0.02 表示 2 %</translation>
    </message>
    <message>
        <source>the chargeability&apos;s noise is %1 mV/V; give 0 or more</source>
        <translation>极化率噪声为 %1 mV/V；应不小于 0</translation>
    </message>
    <message>
        <source>%1 is %2; give %3</source>
        <translation>%1为 %2；应为：%3</translation>
    </message>
    <message>
        <source>the relative error</source>
        <translation>相对误差</translation>
    </message>
    <message>
        <source>a fraction between 0 and 1, such as 0.03 for 3 %</source>
        <translation>0 至 1 之间的小数，如 0.03 表示 3 %</translation>
    </message>
    <message>
        <source>the relative error of IP</source>
        <translation>激电的相对误差</translation>
    </message>
    <message>
        <source>0 or more</source>
        <translation>不小于 0</translation>
    </message>
    <message>
        <source>the absolute error of IP</source>
        <translation>激电的绝对误差</translation>
    </message>
    <message>
        <source>more than 0</source>
        <translation>大于 0</translation>
    </message>
    <message>
        <source>the error of the voltage</source>
        <translation>电压误差</translation>
    </message>
    <message>
        <source>the regularisation</source>
        <translation>正则化系数</translation>
    </message>
    <message>
        <source>more than 0, or 0 to find it from the errors</source>
        <translation>大于 0，或填 0 由误差确定</translation>
    </message>
    <message>
        <source>the vertical weight</source>
        <translation>垂向权重</translation>
    </message>
    <message>
        <source>0.01 to 100</source>
        <translation>0.01 至 100</translation>
    </message>
    <message>
        <source>the limit on iterations</source>
        <translation>迭代次数上限</translation>
    </message>
    <message>
        <source>1 or more</source>
        <translation>不小于 1</translation>
    </message>
    <message>
        <source>the lowest resistivity</source>
        <translation>最低电阻率</translation>
    </message>
    <message>
        <source>the highest resistivity</source>
        <translation>最高电阻率</translation>
    </message>
    <message>
        <source>more than the lowest</source>
        <translation>大于最低值</translation>
    </message>
    <message>
        <source>the starting resistivity</source>
        <translation>初始电阻率</translation>
    </message>
    <message>
        <source>more than 0, or 0 to take it from the readings</source>
        <translation>大于 0，或填 0 取自观测数据</translation>
    </message>
    <message>
        <source>the depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>the number of cells per electrode spacing</source>
        <translation>每个电极距的单元数</translation>
    </message>
    <message>
        <source>1 to 8</source>
        <translation>1 至 8</translation>
    </message>
    <message>
        <source>%1 where %2</source>
        <translation>%1 个因%2</translation>
    </message>
    <message>
        <source>only %1 of %2 readings can be inverted; at least %3 are needed, so check the electrode numbers and the resistances</source>
        <translation>%2 个数据中只有 %1 个可以反演；至少需要 %3 个，请检查电极编号和电阻</translation>
    </message>
    <message>
        <source>only %1 of %2 readings can be inverted (left out: %4); at least %3 are needed, so check the electrode numbers and the resistances</source>
        <translation>%2 个数据中只有 %1 个可以反演（已略去：%4）；至少需要 %3 个，请检查电极编号和电阻</translation>
    </message>
    <message>
        <source>%1 of %2 readings were left out: %3</source>
        <translation>%2 个数据中有 %1 个被剔除：%3</translation>
    </message>
    <message>
        <source>%1 chargeabilities beyond ±1000 mV/V were left out</source>
        <translation>%1 个超出 ±1000 mV/V 的极化率已被剔除</translation>
    </message>
    <message>
        <source>resistivity</source>
        <translation>电阻率</translation>
    </message>
    <message>
        <source>the IP could not be fitted, so the %1 has resistivity alone. Check the IP values and their unit. The fit ended with: %2</source>
        <translation>激电数据无法拟合，因此%1只含电阻率。请检查激电值及其单位。拟合终止的原因：%2</translation>
    </message>
    <message>
        <source>some readings held least squares at χ² %1, so the fit went on with the robust data norm. Turn AUTO_ROBUST off to keep to least squares</source>
        <translation>部分数据使最小二乘停在 χ² %1，因此改用稳健数据范数继续拟合。要坚持最小二乘，请关闭 AUTO_ROBUST</translation>
    </message>
    <message>
        <source>%1 of %2 readings were left out, as the noise is over a quarter of their signal</source>
        <translation>%2 个数据中有 %1 个因噪声超过信号的四分之一而被剔除</translation>
    </message>
    <message>
        <source>%1 of %2 readings were left out as outliers, and do not count in χ² or the RMS: they miss the model by %3 to %4 %. Turn off the rejection of outliers to fit them too</source>
        <translation>%2 个数据中有 %1 个作为离群值被剔除，不计入 χ² 和均方根：它们与模型相差 %3 至 %4 %。要拟合它们，请关闭离群值剔除</translation>
    </message>
    <message>
        <source>chargeability</source>
        <translation>极化率</translation>
    </message>
    <message>
        <source>the %1 %2 is the starting model, which already fits within the errors; if the readings are better than stated, give smaller errors</source>
        <translation>%1%2就是初始模型，它已在误差范围内拟合数据；若数据质量好于给定值，请减小误差</translation>
    </message>
    <message>
        <source>outliers: %1 of the readings make up %2 % of the %3 fit&apos;s χ², which is %4 for the bulk of them. %5</source>
        <translation>离群值：%1 个数据占%3拟合 χ² 的 %2 %，而多数数据的 χ² 为 %4。%5</translation>
    </message>
    <message>
        <source>The robust data norm has given them little weight</source>
        <translation>稳健数据范数已降低了它们的权重</translation>
    </message>
    <message>
        <source>They may have put false bodies in the %1: flag them, or use the robust data norm</source>
        <translation>它们可能在%1中造成了假异常体：请标记它们，或使用稳健数据范数</translation>
    </message>
    <message>
        <source>the %1 fit is poor: the misfit is %2 times the errors. It stopped because %3. %4</source>
        <translation>%1拟合较差：拟合差为误差的 %2 倍。停止原因：%3。%4</translation>
    </message>
    <message>
        <source>section</source>
        <translation>断面</translation>
    </message>
    <message>
        <source>The errors may be understated, an electrode misplaced, or the ground not the same across the line</source>
        <translation>可能是误差被低估、电极位置有误，或地下结构沿垂直测线方向有变化</translation>
    </message>
    <message>
        <source>inverting %1 readings of %2 electrodes</source>
        <translation>反演 %2 个电极的 %1 个数据</translation>
    </message>
    <message>
        <source>split the line, use fewer cells per electrode spacing, or raise the memory limit</source>
        <translation>请拆分测线、减少每个电极距的单元数，或提高内存上限</translation>
    </message>
    <message>
        <source>modelling %1 electrodes</source>
        <translation>模拟 %1 个电极</translation>
    </message>
    <message>
        <source>split the line, or smooth its terrain</source>
        <translation>请拆分测线，或圆滑其地形</translation>
    </message>
    <message>
        <source>the ground slopes at %1° at distance %2 m. Beyond %3°, modelled readings may be out by several per cent, and across a sheer step by tens; check the elevations there</source>
        <translation>距离 %2 m 处地面坡度为 %1°。超过 %3° 时模拟值可能偏差百分之几，跨陡坎时可达百分之几十；请检查该处高程</translation>
    </message>
    <message>
        <source>%1 readings were left out, as no plausible change comes near them</source>
        <translation>%1 个数据因没有合理的变化能接近而被剔除</translation>
    </message>
    <message>
        <source>the fit is poor: the misfit is %1 times the error. An electrode may have moved, or CHANGE_ERROR be too small</source>
        <translation>拟合较差：拟合差为误差的 %1 倍。可能有电极移动过，或 CHANGE_ERROR 过小</translation>
    </message>
    <message>
        <source>the ratios scatter by %1 % about any plausible change, where the readings&apos; own errors explain %2 % at most. So χ² says little, and small changes are lost; check that the electrodes have the same numbers and places on both dates</source>
        <translation>各比值相对于任何合理变化的离散度为 %1 %，而数据自身的误差至多能解释 %2 %。因此 χ² 的意义不大，微小的变化无法分辨；请确认两期的电极编号和位置一致</translation>
    </message>
    <message>
        <source>most readings are %1 times the first date&apos;s, which ground seldom does at all depths alike; check the units of this date&apos;s resistance, voltage and current</source>
        <translation>多数数据是首期的 %1 倍，而地下很少在各个深度上同等变化；请检查本期电阻、电压和电流的单位</translation>
    </message>
    <message>
        <source>the distances between electrodes range from %1 to %2 m, which is too wide to model; check their positions, and mark far electrodes as remote</source>
        <translation>电极间距从 %1 到 %2 m，跨度过大，无法模拟；请检查其位置，并把远处电极标为无穷远极</translation>
    </message>
    <message>
        <source>the curve shifts by a factor of %1 from MN/2 %2 to %3 m, which is implausible; check the spacings and factors in the field book</source>
        <translation>MN/2 由 %2 m 变为 %3 m 时曲线错动 %1 倍，这不合理；请检查野外记录中的极距和装置系数</translation>
    </message>
    <message>
        <source>the curve shifts by a factor of %1 from MN/2 %2 to %3 m, which is large; the ground changes near M and N, and resistivities may be out by as much</source>
        <translation>MN/2 由 %2 m 变为 %3 m 时曲线错动 %1 倍，幅度较大；M、N 附近的地层有变化，电阻率可能有同样大小的偏差</translation>
    </message>
    <message>
        <source>the curve rises from a spacing of %1 to %2 m more steeply than any layers allow; look for leaking cables, or ground that changes sideways</source>
        <translation>曲线在极距 %1 至 %2 m 之间的上升陡于任何层状模型所允许的；请检查电缆是否漏电，或地层是否有横向变化</translation>
    </message>
    <message>
        <source>the fit is poor: the misfit is %1 times the errors. They may be understated, or the ground not in level layers</source>
        <translation>拟合较差：拟合差为误差的 %1 倍。可能是误差被低估，或地层不是水平层状</translation>
    </message>
    <message>
        <source>the sounding is doubtful; do not site a borehole on it alone</source>
        <translation>该测深可疑；不要仅据此布置钻孔</translation>
    </message>
    <message>
        <source>the fixed values of layer %1 cannot be; count the layers from 1 at the top, and give values above 0, or 0 for a free one</source>
        <translation>第 %1 层的固定值不成立；层号自顶部从 1 起算，数值应大于 0，不固定的填 0</translation>
    </message>
    <message>
        <source>give no more than %1 layers, or a smooth model</source>
        <translation>层数请勿超过 %1，或使用光滑模型</translation>
    </message>
    <message>
        <source>the fixed values need %1 layers, as the last has no thickness, but %2 are asked for; ask for more</source>
        <translation>最后一层没有厚度，因此固定值需要 %1 层，但只要求了 %2 层；请增加层数</translation>
    </message>
    <message>
        <source>a smooth model has no layers to fix; choose a layered one, or clear the fixed values</source>
        <translation>光滑模型没有可固定的层；请选择层状模型，或清除固定值</translation>
    </message>
    <message>
        <source>a layer rests on the reading at a spacing of %1 m alone, and the others do not call for it; check that reading</source>
        <translation>有一层仅依据极距 %1 m 处的一个数据，其余数据并不需要该层；请检查该数据</translation>
    </message>
    <message>
        <source>%1 layers have more values than the readings can fix</source>
        <translation>%1 层模型的参数多于数据所能确定的</translation>
    </message>
    <message>
        <source>the reading at a spacing of %1 m was left out, as it misses the others&apos; curve by %2 %</source>
        <translation>极距 %1 m 的数据偏离其他数据的曲线 %2 %，已被剔除</translation>
    </message>
    <message>
        <source>body %1 has no outline; draw it as a polygon</source>
        <translation>地质体 %1 没有轮廓；请画成多边形</translation>
    </message>
    <message>
        <source>volume</source>
        <translation>三维体</translation>
    </message>
    <message>
        <source>The errors may be understated, an electrode misplaced, or the terrain not as it was given</source>
        <translation>可能是误差被低估、电极位置有误，或地形与所给的不符</translation>
    </message>
    <message>
        <source>inverting %1 readings of %2 electrodes in 3D</source>
        <translation>对 %2 个电极的 %1 个数据做三维反演</translation>
    </message>
    <message>
        <source>split the survey into overlapping parts, use fewer cells per electrode spacing, or raise the memory limit</source>
        <translation>请把测区分成相互重叠的几块、减少每个电极距的单元数，或提高内存上限</translation>
    </message>
    <message>
        <source>the distances in BODIES count eastwards from the westmost electrode, and those bodies run on without end across that</source>
        <translation>BODIES 中的距离自最西端的电极向东计量，这些地质体沿其垂直方向无限延伸</translation>
    </message>
    <message>
        <source>the distances in BODIES count along line %1, and those bodies run on without end across that</source>
        <translation>BODIES 中的距离沿测线 %1 计量，这些地质体沿其垂直方向无限延伸</translation>
    </message>
    <message>
        <source>bodies</source>
        <translation>地质体</translation>
    </message>
    <message>
        <source>BODY_LAYER has no features; check its filter and selection, and save the edits</source>
        <translation>BODY_LAYER 没有要素；请检查其过滤条件和选择，并保存编辑</translation>
    </message>
    <message>
        <source>%1 of the bodies has NULL for its top, bottom or resistivity; fill them in</source>
        <translation>地质体图层的%1顶深、底深或电阻率为 NULL；请补上</translation>
    </message>
    <message>
        <source>%1 of the bodies reaches beyond the survey&apos;s CRS; draw it smaller</source>
        <translation>地质体图层的%1超出测区坐标系的范围；请画小一些</translation>
    </message>
    <message>
        <source>%1 of the bodies lies far from the electrodes; check the layer&apos;s CRS</source>
        <translation>地质体图层的%1远离电极；请检查图层的坐标系</translation>
    </message>
    <message>
        <source>%1 holds %2 numbers; give six for each body: from, to, top depth, bottom depth, Ωm and mV/V (0 for none)</source>
        <translation>%1 有 %2 个数；每个地质体请给六个：起点、终点、顶深、底深、Ωm 和 mV/V（没有则填 0）</translation>
    </message>
    <message>
        <source>body %1 of %2 lies beyond the electrodes; its distances count along the line</source>
        <translation>%2 的地质体 %1 位于电极范围之外；其距离沿测线计量</translation>
    </message>
    <message>
        <source>electrodes %1 and %2 are swapped</source>
        <translation>电极 %1 和 %2 接反</translation>
    </message>
    <message>
        <source>electrode %1 is misplaced</source>
        <translation>电极 %1 位置有误</translation>
    </message>
    <message>
        <source>electrode %1 is in poor contact</source>
        <translation>电极 %1 接地不良</translation>
    </message>
    <message>
        <source>beyond the end of the signal</source>
        <translation>超出信号范围</translation>
    </message>
    <message>
        <source>weak signal</source>
        <translation>信号弱</translation>
    </message>
    <message>
        <source>outlier</source>
        <translation>异常数据</translation>
    </message>
    <message>
        <source>electrodes %1 and %2 seem to be swapped: their %3 readings fit once they change places</source>
        <translation>电极 %1 和 %2 似已接反：互换后其 %3 个数据即可拟合</translation>
    </message>
    <message>
        <source>electrode %1 seems to be misplaced by %2 m: its readings put it at distance %3 ± %4 m, and not at %5 m. A boulder or a pipe beside it would look the same</source>
        <translation>电极 %1 似偏离 %2 m：其数据表明它位于距离 %3 ± %4 m 处，而不是 %5 m。旁边的孤石或管道也会造成同样的现象</translation>
    </message>
    <message>
        <source>electrode %1 seems to be in poor contact: %2 of its %3 readings fail, against %4 % of the others. A leaking take-out, or metal beside it, would look the same</source>
        <translation>电极 %1 似接地不良：其 %3 个数据中有 %2 个不合格，而其他数据为 %4 %。抽头漏电或旁边的金属也会造成同样的现象</translation>
    </message>
    <message>
        <source>the signal ends at an offset of about %1 m: %2 of the %3 readings from there on are mostly noise, so the deep part of the section is weak. More current, or longer dipoles, would reach farther</source>
        <translation>信号止于约 %1 m 的极距：自此往后的 %3 个数据中有 %2 个主要是噪声，断面深部不可靠。加大电流或加长偶极可探测更远</translation>
    </message>
    <message>
        <source>the section was fitted with the electrodes at the places that the readings give them, which OUTPUT_ELECTRODES holds. Turn MEND_ELECTRODES off to keep the places that you gave</source>
        <translation>断面按观测数据所指示的电极位置拟合，这些位置见 OUTPUT_ELECTRODES。要保持给定的位置，请关闭 MEND_ELECTRODES</translation>
    </message>
    <message>
        <source>the section was fitted with the electrodes where you put them, and may show false bodies there; OUTPUT_ELECTRODES holds the places that the readings give them</source>
        <translation>断面按给定的电极位置拟合，该处可能出现假异常体；观测数据所指示的位置见 OUTPUT_ELECTRODES</translation>
    </message>
    <message>
        <source>%1 reached χ² %2 in %3 iteration(s), and stopped because %4</source>
        <translation>%1经 %3 次迭代达到 χ² %2，停止原因：%4</translation>
    </message>
    <message>
        <source>the log misfit has a median of %1 % and a mean of %2 %, and the RMS misfit is %3 %</source>
        <translation>对数拟合差的中位数为 %1 %，平均值为 %2 %，均方根拟合差为 %3 %</translation>
    </message>
    <message>
        <source>the readings carry about %1 %2 of noise beyond their errors, so the weak ones were given less weight; χ² does not allow for that</source>
        <translation>数据除误差外还含约 %1 %2 的噪声，因此降低了弱信号数据的权重；χ² 未计入这一点</translation>
    </message>
    <message>
        <source>a further %1 % of misfit is beyond any model of this kind, and was allowed for in the weights</source>
        <translation>另有 %1 % 的拟合差是此类模型无法解释的，已在权重中予以考虑</translation>
    </message>
    <message>
        <source>IP</source>
        <translation>激电</translation>
    </message>
    <message>
        <source>line %1, %2: %3</source>
        <translation>测线 %1，%2：%3</translation>
    </message>
    <message>
        <source>the electrodes have no elevations, so the ground is taken to be flat</source>
        <translation>电极没有高程，地面视为平坦</translation>
    </message>
    <message>
        <source>no reading of that TIME is valid; choose another</source>
        <translation>该 TIME 没有有效数据；请另选一个</translation>
    </message>
    <message>
        <source>FIXED holds %1 numbers; give four for each layer: its number, Ωm, thickness and mV/V, with 0 for a free value</source>
        <translation>FIXED 有 %1 个数；每层请给四个：层号、Ωm、厚度和 mV/V，不固定的填 0</translation>
    </message>
    <message>
        <source>FIXED names layer %1; count the layers from 1 at the top</source>
        <translation>FIXED 指定了第 %1 层；层号自顶部从 1 起算</translation>
    </message>
    <message>
        <source>sounding %1: the ground departs from an even slope by %2 m under the spread, which may change its long readings by about %3 %; layers cannot allow for that, but the 2.5D inversion can</source>
        <translation>测深点 %1：装置范围内地面偏离均匀斜坡 %2 m，可能使大极距数据改变约 %3 %；层状模型无法考虑这一点，2.5 维反演则可以</translation>
    </message>
    <message>
        <source>line %1: %2 of %3 readings belong to no sounding of three spacings or more about one place, and are not used</source>
        <translation>测线 %1：%3 个数据中有 %2 个不属于同一位置含三个以上极距的测深，未被使用</translation>
    </message>
    <message>
        <source>sounding %1: %2</source>
        <translation>测深点 %1：%2</translation>
    </message>
    <message>
        <source>sounding %1: %2 layer(s) fit it to %3 % RMS</source>
        <translation>测深点 %1：%2 层模型的均方根拟合差为 %3 %</translation>
    </message>
    <message>
        <source>sounding %1: %2 has MN/2 %3 m and AB/2 %4 m; MN must be shorter than AB, so check whether they are exchanged</source>
        <translation>测深点 %1：%2的 MN/2 为 %3 m，AB/2 为 %4 m；MN 必须短于 AB，请检查两者是否互换</translation>
    </message>
    <message>
        <source>the readings hold no sounding, which takes three spacings or more about one place; use &quot;Invert resistivity and IP&quot; for a profile</source>
        <translation>数据中没有测深，测深需要同一位置三个以上的极距；剖面数据请使用电阻率与激电反演</translation>
    </message>
    <message>
        <source>no reading in common with %1, so this date has no section; check its electrode numbers</source>
        <translation>与 %1 没有相同的数据，因此该日期没有断面；请检查其电极编号</translation>
    </message>
    <message>
        <source>only %1 readings in common with %2, so this date has no section; check its electrode numbers</source>
        <translation>与 %2 相同的数据只有 %1 个，因此该日期没有断面；请检查其电极编号</translation>
    </message>
    <message>
        <source>the change reached χ² %1 with an error of %2 % on the ratios of %3 readings</source>
        <translation>变化量的拟合达到 χ² %1，%3 个数据之比的误差为 %2 %</translation>
    </message>
    <message>
        <source>%1 of %2 readings have no match on %3, and are not used</source>
        <translation>%2 个数据中有 %1 个在 %3 没有对应数据，未被使用</translation>
    </message>
    <message>
        <source>%1 of the readings has no value in the field &quot;%2&quot;; give every reading the date of its survey</source>
        <translation>观测数据的%1在“%2”字段中没有值；请给每个数据填上测量日期</translation>
    </message>
    <message>
        <source>its readings are all of %1; import the files of all dates together</source>
        <translation>其数据都属于 %1；请把各期文件一起导入</translation>
    </message>
    <message>
        <source>its first date, %1, has only %2 readings; the field &quot;%3&quot; must hold one value for each survey</source>
        <translation>其首期 %1 只有 %2 个数据；“%3”字段必须每期一个值</translation>
    </message>
    <message>
        <source>no later date, such as %1, has enough readings in common with %2; check that the electrodes have the same numbers on all dates</source>
        <translation>后续各期（如 %1）与 %2 相同的数据都不够；请确认各期的电极编号一致</translation>
    </message>
    <message>
        <source>line %1 has IP in %2 and line %3 in %4; convert them to one unit, or turn INVERT_IP off</source>
        <translation>测线 %1 的激电单位为 %2，测线 %3 为 %4；请统一单位，或关闭 INVERT_IP</translation>
    </message>
    <message>
        <source>the electrodes lie on one line, which cannot tell its left from its right, so the volume shows a body on both sides; add parallel or crossing lines, or use the 2.5D inversion</source>
        <translation>电极位于一条线上，无法区分左右，三维体会在两侧都显示异常体；请增加平行或交叉的测线，或使用 2.5 维反演</translation>
    </message>
    <message>
        <source>VOLUME is in degrees across and metres down, so it will look like a needle; set a projected TARGET_CRS</source>
        <translation>VOLUME 水平方向以度计、垂向以米计，看起来会像一根针；请设置投影坐标系的 TARGET_CRS</translation>
    </message>
    <message>
        <source>the elevations in VOLUME are in the unit of its CRS, so that it is true to scale</source>
        <translation>VOLUME 中的高程采用其坐标系的单位，以保持比例真实</translation>
    </message>
    <message>
        <source>inverting %1 readings for %2 cells needs about %3 GB of memory</source>
        <translation>用 %2 个单元反演 %1 个数据约需 %3 GB 内存</translation>
    </message>
    <message>
        <source>no IP was inverted, so IP_SLICES is not written</source>
        <translation>未反演激电，因此未写出 IP_SLICES</translation>
    </message>
    <message>
        <source>its IP values are in several units (%1); convert them to one, or turn INVERT_IP off</source>
        <translation>其激电值有多种单位（%1）；请统一，或关闭 INVERT_IP</translation>
    </message>
    <message>
        <source>line %1: IP in %2 is inverted as a chargeability in proportion to it, and the section is in %2, with the sign reversed so that polarisable ground is positive</source>
        <translation>测线 %1：以 %2 计的激电值按与其成正比的极化率反演，断面单位为 %2；符号已反转，使可极化的地质体为正</translation>
    </message>
    <message>
        <source>line %1: IP in %2 is inverted as a chargeability in proportion to it, and the section is in %2</source>
        <translation>测线 %1：以 %2 计的激电值按与其成正比的极化率反演，断面单位为 %2</translation>
    </message>
    <message>
        <source>the field &quot;error&quot; has a median of %1; it must hold fractions, such as 0.03 for 3 %</source>
        <translation>“error”字段的中位数为 %1；它必须是小数，如 0.03 表示 3 %</translation>
    </message>
    <message>
        <source>line %1: %2 errors were raised to ERROR_FLOOR, %3</source>
        <translation>测线 %1：%2 个误差已提高到 ERROR_FLOOR，即 %3</translation>
    </message>
    <message>
        <source>interfaces</source>
        <translation>界面</translation>
    </message>
    <message>
        <source>the surface &quot;%1&quot;</source>
        <translation>界面“%1”</translation>
    </message>
    <message>
        <source>logs</source>
        <translation>测井</translation>
    </message>
    <message>
        <source>the logs have no resistivities; give them a field &quot;rho&quot; in Ωm. Lithology alone can be drawn on a figure, or traced as INTERFACES</source>
        <translation>测井资料没有电阻率；请添加以 Ωm 计的字段“rho”。仅有岩性时，可将其绘在图件上，或描绘为 INTERFACES</translation>
    </message>
    <message>
        <source>a layer of INTERFACES has no features</source>
        <translation>INTERFACES 中有图层没有要素</translation>
    </message>
    <message>
        <source>%1 of the interfaces is not a line or a polygon with Z; give it elevations, or draw it on a section in the viewer</source>
        <translation>界面图层的%1不是带 Z 值的线或多边形；请给它高程，或在查看器的断面上绘制</translation>
    </message>
    <message>
        <source>%1 of the interfaces</source>
        <translation>界面图层的%1</translation>
    </message>
    <message>
        <source>the interface &quot;%1&quot;</source>
        <translation>界面“%1”</translation>
    </message>
    <message>
        <source>%1 has a vertex without a place or an elevation; correct it, and check its CRS</source>
        <translation>%1有顶点缺少位置或高程；请更正，并检查其坐标系</translation>
    </message>
    <message>
        <source>the log of borehole %1</source>
        <translation>钻孔 %1 的测井数据</translation>
    </message>
    <message>
        <source>line %1: %2 is used at distance %3 m; it lies %4 m from the line</source>
        <translation>测线 %1：%2用于距离 %3 m 处；它距测线 %4 m</translation>
    </message>
    <message>
        <source>%1 is closed or upright, which fixes no surface in 3D; it is not used</source>
        <translation>%1是闭合或直立的，无法确定三维界面；未被使用</translation>
    </message>
    <message>
        <source>%1 lies %2 m from the electrodes, which is too far; it is not used</source>
        <translation>%1距电极 %2 m，距离过远；未被使用</translation>
    </message>
    <message>
        <source>%1 does not run through the ground under the electrodes, so it is not used; it must hold elevations, not depths, on the electrodes&apos; datum</source>
        <translation>%1未穿过电极下方的地层，未被使用；它必须是与电极同一基准的高程，而不是深度</translation>
    </message>
    <message>
        <source>no model with a step at the interfaces fits the readings as well as the smooth one, so the result was made without %1; check its elevations</source>
        <translation>在界面处有突变的模型都不如光滑模型拟合得好，因此结果未使用%1；请检查其高程</translation>
    </message>
    <message>
        <source>the IP readings support %1, though the resistivity shows no step there</source>
        <translation>激电数据支持%1，尽管电阻率在该处没有突变</translation>
    </message>
    <message>
        <source>%1 differs from the result by a factor of %2, as the readings do not bear it out; check its place and unit</source>
        <translation>%1与结果相差 %2 倍，观测数据不支持它；请检查其位置和单位</translation>
    </message>
    <message>
        <source>line %1: readings are marked not valid where %2</source>
        <translation>测线 %1：以下情况的数据已标为无效：%2</translation>
    </message>
    <message>
        <source>each line is one sounding, and they are not spread along one route, so each section shows little but its middle; use &quot;Invert soundings&quot;, or import them along a ROUTE</source>
        <translation>每条测线只是一个测深，且未沿同一路线分布，各断面只有中部有意义；请使用测深反演，或沿 ROUTE 导入</translation>
    </message>
    <message>
        <source>an electrode of line %1</source>
        <translation>测线 %1 的一个电极</translation>
    </message>
    <message>
        <source>the %1 soundings lie along one route, and are inverted together as line %2, with a tenth of VERTICAL_WEIGHT so that layers carry on between them</source>
        <translation>这 %1 个测深沿同一路线分布，作为测线 %2 一起反演；VERTICAL_WEIGHT 取其十分之一，使地层在各测深之间保持连续</translation>
    </message>
    <message>
        <source>choose the method &quot;3D from the DEM&quot;</source>
        <translation>请选择基于 DEM 的三维方法</translation>
    </message>
    <message>
        <source>the method &quot;3D from the DEM&quot; needs the ground beside the line; give a DEM, or choose a 2D method</source>
        <translation>基于 DEM 的三维方法需要测线旁侧的地面；请提供 DEM，或选择二维方法</translation>
    </message>
    <message>
        <source>there is no DEM, so the ground is interpolated between the electrodes</source>
        <translation>没有 DEM，地面由电极之间插值得到</translation>
    </message>
    <message>
        <source>line %1: the terrain all but cancels %2 reading(s), which are marked not valid</source>
        <translation>测线 %1：地形几乎抵消了 %2 个数据，已标为无效</translation>
    </message>
    <message>
        <source>the electrodes have no elevations, so the ground is flat and nothing is corrected; give a DEM, Z values or an ELEVATION_FIELD</source>
        <translation>电极没有高程，地面视为平坦，未做改正；请提供 DEM、Z 值或 ELEVATION_FIELD</translation>
    </message>
    <message>
        <source>line %1 by %2 m</source>
        <translation>测线 %1 平移 %2 m</translation>
    </message>
    <message>
        <source>to make one ground, the elevations were shifted: %1. The results&apos; elevations are that uncertain, but their depths below the ground are not</source>
        <translation>为构成统一的地面，高程已平移：%1。结果的高程有同样大小的不确定性，但地面以下的深度不受影响</translation>
    </message>
    <message>
        <source>line %1: the effect of the relief beside the line is unknown, as %2</source>
        <translation>测线 %1：旁侧起伏的影响未知，因为%2</translation>
    </message>
    <message>
        <source>turn TERRAIN_3D on</source>
        <translation>请开启 TERRAIN_3D</translation>
    </message>
    <message>
        <source>findings</source>
        <translation>发现的问题</translation>
    </message>
    <message>
        <source>%1 of %2 readings are zero or have the other sign than on %3, so this date has no section; check the polarity of its cables</source>
        <translation>%2 个读数中有 %1 个为零或与 %3 的符号相反，因此该日期没有断面；请检查其电缆的极性</translation>
    </message>
    <message>
        <source>the readings support %1: without being told, they show a step or a steep change in resistivity there, and fit no better with it at two thirds or one and a half times its depth</source>
        <translation>观测数据支持%1：不加该约束时，数据本身就显示该处有电阻率突变或急剧变化，且把它移到其深度的三分之二或一倍半处，拟合并不会更好</translation>
    </message>
    <message>
        <source>the readings do not confirm %1: they are explained clearly better by a step at about %2 times its depth. Either it is misplaced, or the ground has a second boundary there; check its elevations, or give both. The step that the result shows is no evidence for it</source>
        <translation>观测数据不能证实%1：把突变放在其深度的约 %2 倍处，拟合明显更好。可能是它的位置有误，也可能那里另有一个界面；请检查其高程，或同时给出两个界面。结果显示的突变不能作为它存在的证据</translation>
    </message>
    <message>
        <source>the readings do not support %1: the resistivity changes across it by a factor of about %2, and a boundary needs 2 to stand out. The result is no evidence for it</source>
        <translation>观测数据不支持%1：其两侧的电阻率相差约 %2 倍，而界面要相差 2 倍才能分辨。结果不能作为它存在的证据</translation>
    </message>
    <message>
        <source>the readings neither support nor contradict %1: they show no clear step there, but cannot rule one out. Any step that the result shows there is no evidence for it</source>
        <translation>观测数据既不支持也不否定%1：该处没有明显的突变，但也不能排除。结果在该处显示的任何突变都不能作为它存在的证据</translation>
    </message>
</context>
</TS>
