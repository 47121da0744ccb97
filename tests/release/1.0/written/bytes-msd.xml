<?xml version="1.0" encoding="UTF-8"?>
<fsmxml xmlns="http://vaucanson.lrde.epita.fr" version="1.0">
  <automaton name="bytes" readingDir="left">
    <valueType>
      <semiring type="numerical" set="B" operations="classical"/>
      <monoid type="free" genKind="simple" genDescrip="enum" genSort="integers">
        <monGen value="0"/>
        <monGen value="1"/>
        <monGen value="2"/>
        <monGen value="3"/>
        <monGen value="4"/>
        <monGen value="5"/>
        <monGen value="6"/>
        <monGen value="7"/>
        <monGen value="8"/>
        <monGen value="9"/>
        <monGen value="10"/>
        <monGen value="11"/>
        <monGen value="12"/>
        <monGen value="13"/>
        <monGen value="14"/>
        <monGen value="15"/>
        <monGen value="16"/>
        <monGen value="17"/>
        <monGen value="18"/>
        <monGen value="19"/>
        <monGen value="20"/>
        <monGen value="21"/>
        <monGen value="22"/>
        <monGen value="23"/>
        <monGen value="24"/>
        <monGen value="25"/>
        <monGen value="26"/>
        <monGen value="27"/>
        <monGen value="28"/>
        <monGen value="29"/>
        <monGen value="30"/>
        <monGen value="31"/>
        <monGen value="32"/>
        <monGen value="33"/>
        <monGen value="34"/>
        <monGen value="35"/>
        <monGen value="36"/>
        <monGen value="37"/>
        <monGen value="38"/>
        <monGen value="39"/>
        <monGen value="40"/>
        <monGen value="41"/>
        <monGen value="42"/>
        <monGen value="43"/>
        <monGen value="44"/>
        <monGen value="45"/>
        <monGen value="46"/>
        <monGen value="47"/>
        <monGen value="48"/>
        <monGen value="49"/>
        <monGen value="50"/>
        <monGen value="51"/>
        <monGen value="52"/>
        <monGen value="53"/>
        <monGen value="54"/>
        <monGen value="55"/>
        <monGen value="56"/>
        <monGen value="57"/>
        <monGen value="58"/>
        <monGen value="59"/>
        <monGen value="60"/>
        <monGen value="61"/>
        <monGen value="62"/>
        <monGen value="63"/>
        <monGen value="64"/>
        <monGen value="65"/>
        <monGen value="66"/>
        <monGen value="67"/>
        <monGen value="68"/>
        <monGen value="69"/>
        <monGen value="70"/>
        <monGen value="71"/>
        <monGen value="72"/>
        <monGen value="73"/>
        <monGen value="74"/>
        <monGen value="75"/>
        <monGen value="76"/>
        <monGen value="77"/>
        <monGen value="78"/>
        <monGen value="79"/>
        <monGen value="80"/>
        <monGen value="81"/>
        <monGen value="82"/>
        <monGen value="83"/>
        <monGen value="84"/>
        <monGen value="85"/>
        <monGen value="86"/>
        <monGen value="87"/>
        <monGen value="88"/>
        <monGen value="89"/>
        <monGen value="90"/>
        <monGen value="91"/>
        <monGen value="92"/>
        <monGen value="93"/>
        <monGen value="94"/>
        <monGen value="95"/>
        <monGen value="96"/>
        <monGen value="97"/>
        <monGen value="98"/>
        <monGen value="99"/>
        <monGen value="100"/>
        <monGen value="101"/>
        <monGen value="102"/>
        <monGen value="103"/>
        <monGen value="104"/>
        <monGen value="105"/>
        <monGen value="106"/>
        <monGen value="107"/>
        <monGen value="108"/>
        <monGen value="109"/>
        <monGen value="110"/>
        <monGen value="111"/>
        <monGen value="112"/>
        <monGen value="113"/>
        <monGen value="114"/>
        <monGen value="115"/>
        <monGen value="116"/>
        <monGen value="117"/>
        <monGen value="118"/>
        <monGen value="119"/>
        <monGen value="120"/>
        <monGen value="121"/>
        <monGen value="122"/>
        <monGen value="123"/>
        <monGen value="124"/>
        <monGen value="125"/>
        <monGen value="126"/>
        <monGen value="127"/>
        <monGen value="128"/>
        <monGen value="129"/>
        <monGen value="130"/>
        <monGen value="131"/>
        <monGen value="132"/>
        <monGen value="133"/>
        <monGen value="134"/>
        <monGen value="135"/>
        <monGen value="136"/>
        <monGen value="137"/>
        <monGen value="138"/>
        <monGen value="139"/>
        <monGen value="140"/>
        <monGen value="141"/>
        <monGen value="142"/>
        <monGen value="143"/>
        <monGen value="144"/>
        <monGen value="145"/>
        <monGen value="146"/>
        <monGen value="147"/>
        <monGen value="148"/>
        <monGen value="149"/>
        <monGen value="150"/>
        <monGen value="151"/>
        <monGen value="152"/>
        <monGen value="153"/>
        <monGen value="154"/>
        <monGen value="155"/>
        <monGen value="156"/>
        <monGen value="157"/>
        <monGen value="158"/>
        <monGen value="159"/>
        <monGen value="160"/>
        <monGen value="161"/>
        <monGen value="162"/>
        <monGen value="163"/>
        <monGen value="164"/>
        <monGen value="165"/>
        <monGen value="166"/>
        <monGen value="167"/>
        <monGen value="168"/>
        <monGen value="169"/>
        <monGen value="170"/>
        <monGen value="171"/>
        <monGen value="172"/>
        <monGen value="173"/>
        <monGen value="174"/>
        <monGen value="175"/>
        <monGen value="176"/>
        <monGen value="177"/>
        <monGen value="178"/>
        <monGen value="179"/>
        <monGen value="180"/>
        <monGen value="181"/>
        <monGen value="182"/>
        <monGen value="183"/>
        <monGen value="184"/>
        <monGen value="185"/>
        <monGen value="186"/>
        <monGen value="187"/>
        <monGen value="188"/>
        <monGen value="189"/>
        <monGen value="190"/>
        <monGen value="191"/>
        <monGen value="192"/>
        <monGen value="193"/>
        <monGen value="194"/>
        <monGen value="195"/>
        <monGen value="196"/>
        <monGen value="197"/>
        <monGen value="198"/>
        <monGen value="199"/>
        <monGen value="200"/>
        <monGen value="201"/>
        <monGen value="202"/>
        <monGen value="203"/>
        <monGen value="204"/>
        <monGen value="205"/>
        <monGen value="206"/>
        <monGen value="207"/>
        <monGen value="208"/>
        <monGen value="209"/>
        <monGen value="210"/>
        <monGen value="211"/>
        <monGen value="212"/>
        <monGen value="213"/>
        <monGen value="214"/>
        <monGen value="215"/>
        <monGen value="216"/>
        <monGen value="217"/>
        <monGen value="218"/>
        <monGen value="219"/>
        <monGen value="220"/>
        <monGen value="221"/>
        <monGen value="222"/>
        <monGen value="223"/>
        <monGen value="224"/>
        <monGen value="225"/>
        <monGen value="226"/>
        <monGen value="227"/>
        <monGen value="228"/>
        <monGen value="229"/>
        <monGen value="230"/>
        <monGen value="231"/>
        <monGen value="232"/>
        <monGen value="233"/>
        <monGen value="234"/>
        <monGen value="235"/>
        <monGen value="236"/>
        <monGen value="237"/>
        <monGen value="238"/>
        <monGen value="239"/>
        <monGen value="240"/>
        <monGen value="241"/>
        <monGen value="242"/>
        <monGen value="243"/>
        <monGen value="244"/>
        <monGen value="245"/>
        <monGen value="246"/>
        <monGen value="247"/>
        <monGen value="248"/>
        <monGen value="249"/>
        <monGen value="250"/>
        <monGen value="251"/>
        <monGen value="252"/>
        <monGen value="253"/>
        <monGen value="254"/>
        <monGen value="255"/>
      </monoid>
    </valueType>
    <automatonStruct>
      <states>
        <state id="s0"/>
        <state id="s1"/>
      </states>
      <transitions>
        <transition source="s0" target="s0"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="2"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="3"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="4"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="5"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="6"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="7"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="8"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="9"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="10"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="11"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="12"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="13"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="14"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="15"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="16"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="17"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="18"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="19"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="20"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="21"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="22"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="23"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="24"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="25"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="26"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="27"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="28"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="29"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="30"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="31"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="32"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="33"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="34"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="35"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="36"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="37"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="38"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="39"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="40"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="41"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="42"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="43"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="44"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="45"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="46"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="47"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="48"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="49"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="50"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="51"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="52"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="53"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="54"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="55"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="56"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="57"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="58"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="59"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="60"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="61"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="62"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="63"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="64"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="65"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="66"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="67"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="68"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="69"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="70"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="71"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="72"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="73"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="74"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="75"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="76"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="77"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="78"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="79"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="80"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="81"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="82"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="83"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="84"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="85"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="86"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="87"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="88"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="89"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="90"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="91"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="92"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="93"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="94"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="95"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="96"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="97"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="98"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="99"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="100"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="101"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="102"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="103"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="104"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="105"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="106"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="107"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="108"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="109"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="110"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="111"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="112"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="113"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="114"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="115"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="116"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="117"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="118"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="119"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="120"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="121"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="122"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="123"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="124"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="125"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="126"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="127"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="128"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="129"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="130"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="131"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="132"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="133"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="134"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="135"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="136"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="137"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="138"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="139"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="140"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="141"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="142"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="143"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="144"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="145"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="146"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="147"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="148"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="149"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="150"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="151"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="152"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="153"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="154"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="155"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="156"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="157"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="158"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="159"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="160"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="161"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="162"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="163"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="164"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="165"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="166"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="167"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="168"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="169"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="170"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="171"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="172"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="173"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="174"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="175"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="176"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="177"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="178"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="179"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="180"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="181"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="182"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="183"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="184"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="185"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="186"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="187"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="188"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="189"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="190"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="191"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="192"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="193"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="194"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="195"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="196"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="197"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="198"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="199"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="200"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="201"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="202"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="203"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="204"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="205"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="206"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="207"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="208"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="209"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="210"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="211"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="212"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="213"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="214"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="215"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="216"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="217"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="218"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="219"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="220"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="221"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="222"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="223"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="224"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="225"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="226"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="227"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="228"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="229"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="230"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="231"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="232"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="233"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="234"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="235"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="236"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="237"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="238"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="239"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="240"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="241"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="242"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="243"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="244"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="245"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="246"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="247"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="248"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="249"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="250"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="251"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="252"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="253"/></monElmt></label></transition>
        <transition source="s0" target="s0"><label><monElmt><monGen value="254"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="255"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="2"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="3"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="4"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="5"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="6"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="7"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="8"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="9"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="10"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="11"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="12"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="13"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="14"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="15"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="16"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="17"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="18"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="19"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="20"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="21"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="22"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="23"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="24"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="25"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="26"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="27"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="28"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="29"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="30"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="31"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="32"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="33"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="34"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="35"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="36"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="37"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="38"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="39"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="40"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="41"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="42"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="43"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="44"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="45"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="46"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="47"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="48"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="49"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="50"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="51"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="52"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="53"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="54"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="55"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="56"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="57"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="58"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="59"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="60"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="61"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="62"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="63"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="64"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="65"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="66"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="67"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="68"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="69"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="70"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="71"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="72"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="73"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="74"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="75"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="76"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="77"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="78"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="79"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="80"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="81"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="82"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="83"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="84"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="85"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="86"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="87"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="88"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="89"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="90"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="91"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="92"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="93"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="94"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="95"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="96"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="97"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="98"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="99"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="100"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="101"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="102"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="103"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="104"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="105"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="106"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="107"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="108"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="109"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="110"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="111"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="112"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="113"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="114"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="115"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="116"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="117"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="118"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="119"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="120"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="121"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="122"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="123"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="124"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="125"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="126"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="127"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="128"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="129"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="130"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="131"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="132"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="133"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="134"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="135"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="136"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="137"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="138"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="139"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="140"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="141"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="142"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="143"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="144"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="145"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="146"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="147"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="148"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="149"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="150"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="151"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="152"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="153"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="154"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="155"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="156"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="157"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="158"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="159"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="160"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="161"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="162"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="163"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="164"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="165"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="166"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="167"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="168"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="169"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="170"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="171"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="172"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="173"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="174"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="175"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="176"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="177"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="178"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="179"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="180"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="181"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="182"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="183"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="184"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="185"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="186"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="187"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="188"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="189"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="190"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="191"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="192"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="193"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="194"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="195"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="196"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="197"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="198"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="199"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="200"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="201"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="202"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="203"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="204"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="205"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="206"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="207"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="208"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="209"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="210"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="211"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="212"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="213"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="214"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="215"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="216"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="217"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="218"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="219"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="220"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="221"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="222"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="223"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="224"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="225"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="226"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="227"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="228"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="229"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="230"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="231"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="232"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="233"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="234"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="235"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="236"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="237"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="238"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="239"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="240"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="241"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="242"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="243"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="244"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="245"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="246"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="247"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="248"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="249"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="250"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="251"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="252"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="253"/></monElmt></label></transition>
        <transition source="s1" target="s0"><label><monElmt><monGen value="254"/></monElmt></label></transition>
        <transition source="s1" target="s1"><label><monElmt><monGen value="255"/></monElmt></label></transition>
        <initial state="s0"/>
        <final state="s1"/>
      </transitions>
    </automatonStruct>
  </automaton>
</fsmxml>
