<menu season="spring" currency="EUR">
  <starters>
    <dish id="soup" price="5.50">Pea soup</dish>
    <dish id="salad" price="7.00">Lentil salad</dish>
    <dish id="bread" price="3.00">Bread and oil</dish>
  </starters>
  <mains>
    <dish id="risotto" price="14.00">Asparagus risotto</dish>
    <dish id="trout" price="18.50">Trout with almonds</dish>
  </mains>
  <drinks>
    <tea>Mint</tea>
    <juice>Rhubarb</juice>
    <water/>
  </drinks>
  <notice>Closed on Mondays</notice>
</menu>
